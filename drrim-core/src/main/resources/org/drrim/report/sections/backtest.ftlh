<p>Each day was planned from the history before it, and then replayed on what happened. The promise is the plan's total cost.</p>
<@parts.table of=manyDays.tables.backtests id="backtests" caption="Promised and realised, on a mean day">Only a robust plan promises its worst day. The others promise a mean, which single days may well exceed. A realised cost puts no price on a broken limit.</@parts.table>
<div class="figures">
<#list manyDays.backtests as place><@parts.figure id="backtest-${place}" title="Case ${cases[place].name}, day by day"/></#list>
</div>
