@import dev.psokit.experiments.report.internal.table.ReportTable
@param ReportTable table
<div class="scroll"><table>
<thead><tr><th scope="col">${table.corner()}</th>@for(ReportTable.Heading column : table.columns())<th scope="col" data-algorithm="${column.algorithm()}">${column.text()}</th>@endfor</tr></thead>
<tbody>@for(ReportTable.Row row : table.rows())
<tr><th scope="row" data-algorithm="${row.heading().algorithm()}">${row.heading().text()}</th>@for(ReportTable.Cell cell : row.cells())<td class="${cell.best() ? "best" : null}">${cell.text()}<%--
--%>@if(!cell.mark().isEmpty())<span class="mark" data-mark="${cell.mark()}">${cell.mark().replace('-', '\u2212')}</span>@endif<%--
--%>@if(!cell.detail().isEmpty())<small>${cell.detail()}</small>@endif</td>@endfor</tr>@endfor
</tbody>
</table></div>
