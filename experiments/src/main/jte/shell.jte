@import dev.psokit.experiments.report.internal.page.Html
@import gg.jte.Content
@param String title
@param String chartData
@param Content body
<%-- A script of ours that adds kinds of chart to CHARTS; never users' text. --%>
@param String script = ""
<!DOCTYPE html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>$unsafe{Html.resource("page.css")}</style>
</head>
<body data-study="${chartData}">
${body}
<footer>Charts are drawn by Apache ECharts, whose licence and notices are in this file's source.</footer>
<pre hidden>${Html.echartsNotices()}</pre>
<template id="swatch"><svg class="swatch" viewBox="0 0 28 10" aria-hidden="true"><line x1="0" x2="28" y1="5" y2="5" stroke="currentColor" stroke-width="2"></line><path fill="currentColor" transform="translate(10 1) scale(.8)"></path></svg></template>
<script>$unsafe{Html.echarts()}</script>
<script>
$unsafe{Html.resource("look.js")}
$unsafe{Html.resource("charts.js")}
$unsafe{script}
$unsafe{Html.resource("page.js")}
</script>
</body>
</html>
