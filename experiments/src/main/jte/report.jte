@import dev.psokit.experiments.report.internal.analysis.ProblemResult
@import dev.psokit.experiments.report.internal.analysis.MeanRanks
@import dev.psokit.experiments.report.internal.analysis.Targets
@import dev.psokit.experiments.report.internal.analysis.Words
@import dev.psokit.experiments.report.internal.page.ChartData
@import dev.psokit.experiments.report.internal.page.StudyPage
@import dev.psokit.experiments.report.internal.table.CompetitionTables
@import dev.psokit.experiments.report.internal.table.ReportTable
@param StudyPage page
!{var study = page.study();}
@template.shell(title = "PSOKit report: " + study.extent(), chartData = page.chartData(), body = @`
<nav>
  <b>PSOKit study report</b>
  <a href="#ranking">Ranking</a>
  <a href="#results">Results</a>
  @for(CompetitionTables competition : page.competitions())<a href="#${competition.folder()}">${competition.title()}</a>@endfor
  @if(!page.targets().isEmpty() || !page.diagrams().isEmpty())<a href="#overview">Over all problems</a>@endif
  <a href="#problems">Problem by problem</a>
  <a href="#settings">Settings</a>
</nav>
<header id="verdict">
  <p class="note">${study.extent()}</p>
  <h1>${page.verdict().headline()}</h1>
  @for(String sentence : page.verdict().evidence())<p>${sentence}</p>@endfor
</header>
@if(!page.warnings().isEmpty())
<ul class="warnings">@for(String warning : page.warnings())<li>${warning}</li>@endfor</ul>
@endif
<main>
<h2 id="ranking">Ranking</h2>
@template.table(table = page.ranking())
<p class="note">${page.ranking().note()}</p>

<h2 id="results">Results</h2>
!{ReportTable first = page.results().get(0);}
<div class="tabs">
  @for(ReportTable table : page.results())
  <button aria-controls="table-${table.id()}" aria-pressed="${String.valueOf(table == first)}">${table.title()}</button>
  @endfor
</div>
@for(ReportTable table : page.results())
<section class="results" id="table-${table.id()}" hidden="${table != first}">
  <p class="note">${table.note().replace(" - ", " \u2212 ")}</p>
  @template.table(table = table)
</section>
@endfor

@for(CompetitionTables competition : page.competitions())
<h2 id="${competition.folder()}">${competition.title()}</h2>
<p class="note">${competition.remark()} These tables and the result files are beside this file, in <code>${competition.folder()}/</code>.</p>
@for(ReportTable table : competition.tables())
<details open="${table == competition.tables().get(0)}">
  <summary>${table.title()}</summary>
  @template.table(table = table)
  <p class="note">${table.note()}</p>
</details>
@endfor
@endfor

<section>
<div class="chips">
  Charts show
  @for(int algorithm : study.order())<button data-algorithm="${algorithm}">${study.label(algorithm)}</button>@endfor
  <button id="show-all">All</button><button id="show-none">None</button>
</div>
<noscript><p>The charts need JavaScript.</p></noscript>
@if(!page.targets().isEmpty() || !page.diagrams().isEmpty())
<h2 id="overview">Over all problems</h2>
<p class="note">
  @if(!page.targets().isEmpty())
  The ECDF shows the share of all pairs of a run and a target (51 errors from 100 down to 1e-8) reached within a budget; higher is better.
  @endif
  @if(!page.diagrams().isEmpty())
  In the critical-difference diagram, a bar joins algorithms whose mean ranks do not differ significantly (Friedman's test, then Nemenyi's, at the 5% level).
  @endif
</p>
<div class="overview">
  @for(Targets targets : page.targets())
  @template.figure(kind = "targets", data = ChartData.targets(study, targets),
      title = "ECDF of targets, " + Words.count(targets.problemCount(), "problem") + ", D = " + targets.dimension())
  @endfor
  @for(MeanRanks ranking : page.diagrams())
  @template.figure(kind = "ranks", data = ChartData.ranks(ranking),
      title = "Mean ranks, " + Words.count(ranking.problemCount(), "problem") + ", " + ranking.scope())
  @endfor
</div>
@endif

<h2 id="problems">Problem by problem</h2>
<p class="note">
  Lines are the median of the best result so far, and bands span the quartiles. A line starts once more than half of the runs are feasible.
  Zeros lie in the grey strip, off the log scale. Boxes span the quartiles, whiskers the range, and dots are runs.
  A count such as (3 of 5) says how many runs are feasible and finite; a box shows only those.
</p>
<div class="controls">
  <input type="search" id="filter" placeholder="Filter problems" aria-label="Filter problems" autocomplete="off">
  <label><input type="checkbox" data-view="logEvaluations" autocomplete="off" checked> Evaluations on a log scale</label>
  <label><input type="checkbox" data-view="bands" autocomplete="off" checked> Quartile bands</label>
</div>
@for(ProblemResult problem : study.problems())
<div class="problem" data-name="${problem.problem().name()} D=${problem.problem().dimension()}" data-chart="${ChartData.problem(problem)}">
  @template.figure(kind = "convergence", title = problem.title() + ": convergence")
  @template.figure(kind = "boxes", title = problem.title() + ": final results")
</div>
@endfor
</section>

@template.settings(page = page)
</main>
<p class="note">The figures are also beside this file, in <code>tables/</code> as CSV and in <code>latex/</code>.</p>
`)
