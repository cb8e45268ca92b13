@import dev.psokit.experiments.reproduce.internal.Protocol
@import dev.psokit.experiments.reproduce.internal.PaperResult
@import dev.psokit.experiments.reproduce.internal.Agreement
@param PaperResult paper
@param String link = ""
@if(!paper.warnings().isEmpty())
<ul class="warnings">@for(String warning : paper.warnings())<li>${warning}</li>@endfor</ul>
@endif
<div class="scroll"><table>
<thead><tr><th scope="col">Table</th><th scope="col">values</th>@for(Agreement verdict : Agreement.values())<th scope="col">${verdict.words()}</th>@endfor</tr></thead>
<tbody>@for(Protocol.Table table : paper.protocol().tables())
<tr><th scope="row"><a href="${link}#table-${table.number()}">Table ${table.number()}</a>: ${table.caption()}</th><td>${paper.cells(table).size()}</td>@for(Agreement verdict : Agreement.values())<td>${verdict.countIn(paper.cells(table))}</td>@endfor</tr>@endfor
<tr><th scope="row">All tables</th><td>${paper.cells().size()}</td>@for(Agreement verdict : Agreement.values())<td>${verdict.countIn(paper.cells())}</td>@endfor</tr>
</tbody>
</table></div>
