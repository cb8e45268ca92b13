@param String kind
@param String title
@param String data = null
<figure data-kind="${kind}" data-title="${title}" data-chart="${data}"><div class="chart" role="img" aria-label="${title}"></div><button>Save SVG</button></figure>
