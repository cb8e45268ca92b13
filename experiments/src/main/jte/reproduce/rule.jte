<h2 id="rule">The rule</h2>
<div class="note">
<p><b>Reproduced:</b> within a factor of 2, or both at most 1e-8 (for a variance, its square). A rate must be within 15 points, and so must any figure with a fixed range, as a share of that range: a t-test's sign must be the same, a tally of 14 functions within 2, and a mean rank among six algorithms within 0.75.</p>
<p><b>Better, worse:</b> otherwise, how ours stands to the printed value; for a t-test and its tallies, as EOPSO sees it. <b>Differs:</b> the same for successful mutations and ties, of which more is neither better nor worse.</p>
<p><b>Misprint:</b> the printed value cannot be right, for the reason in its note. <b>Quoted only:</b> we found no definition of the algorithm to build it from. <b>Not compared:</b> the two figures are of different things, or our runs are too few to give ours.</p>
<p>Tests and ranks use the errors as they are, however small. A t-test is Student's, two-tailed, at the 5% level; + means that EOPSO is better. A verdict is about our reading of the paper, and about a sample of runs.</p>
</div>
