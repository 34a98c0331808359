<data>
  <interval begin="0" end="3600">
    <edgeRelation from="nc" to="cs" probability="0.8"/>
    <edgeRelation from="nc" to="ce" probability="0.1"/>
    <edgeRelation from="nc" to="cw" probability="0.1"/>
  </interval>
</data>
