<?xml version='1.0' encoding='utf-8'?>
<template>
    <signal id="1">
        <stage state="GGGGrr" walk_end="GGGGrr" yellow="yyyyrr" crossing_m="0" load="1.336682e-07" />
        <stage state="rrrrGG" walk_end="rrrrrr" yellow="rrrrrr" crossing_m="12.8" load="0" />
    </signal>
    <signal id="2">
        <stage state="GGrr" walk_end="GGrr" yellow="yyrr" crossing_m="0" load="4.827094e-06" />
        <stage state="rrGG" walk_end="rrrr" yellow="rrrr" crossing_m="9.6" load="0" />
    </signal>
    <signal id="3">
        <stage state="GGgrrgGGrGr" walk_end="GGgrrgGGrrr" yellow="yyyrryyyrrr" crossing_m="12.8" load="1.80807e-05" />
        <stage state="rrrggrrrGrG" walk_end="rrrggrrrrrr" yellow="rrryyrrrrrr" crossing_m="16" load="8.758469e-06" />
    </signal>
    <signal id="4">
        <stage state="GGgrrgGGrGr" walk_end="GGgrrgGGrrr" yellow="yyyrryyyrrr" crossing_m="9.6" load="6.657088e-06" />
        <stage state="rrrggrrrGrG" walk_end="rrrggrrrrrr" yellow="rrryyrrrrrr" crossing_m="16" load="7.553713e-06" />
    </signal>
    <signal id="5">
        <stage state="gGGgrrrrG" walk_end="gGGgrrrrr" yellow="yyyyrrrrr" crossing_m="12.8" load="1.713774e-05" />
        <stage state="rrrrggGGr" walk_end="rrrrggrrr" yellow="rrrryyrrr" crossing_m="12.8" load="1.005962e-05" />
    </signal>
    <signal id="6">
        <stage state="gGGgrrrrG" walk_end="gGGgrrrrr" yellow="yyyyrrrrr" crossing_m="9.6" load="6.297493e-06" />
        <stage state="rrrrggGGr" walk_end="rrrrggrrr" yellow="rrrryyrrr" crossing_m="9.6" load="3.418515e-06" />
    </signal>
    <signal id="7">
        <stage state="GGGGrr" walk_end="GGGGrr" yellow="yyyyrr" crossing_m="0" load="2.247018e-07" />
        <stage state="rrrrGG" walk_end="rrrrrr" yellow="rrrrrr" crossing_m="12.8" load="0" />
    </signal>
    <signal id="8">
        <stage state="rrrgGgrrrgGgGrGr" walk_end="rrrgGgrrrgGgrrrr" yellow="rrryyyrrryyyrrrr" crossing_m="16" load="5.747315e-06" />
        <stage state="gGgrrrgGgrrrrGrG" walk_end="gGgrrrgGgrrrrrrr" yellow="yyyrrryyyrrrrrrr" crossing_m="12.8" load="7.543301e-06" />
    </signal>
    <signal id="9">
        <stage state="rrgGGGGgGrr" walk_end="rrgGGGGgrrr" yellow="rryyyyyyrrr" crossing_m="9.6" load="1.710946e-05" />
        <stage state="ggrrrrrrrGG" walk_end="ggrrrrrrrrr" yellow="yyrrrrrrrrr" crossing_m="16" load="1.741201e-05" />
    </signal>
    <signal id="10">
        <stage state="rrrrrrrrggGgrrrrgGggGGrGr" walk_end="rrrrrrrrggGgrrrrgGggrrrrr" yellow="rrrrrrrryyyyrrrryyyyrrrrr" crossing_m="19.2" load="1.597005e-05" />
        <stage state="gGggrrrrrrrrgGGgrrrrrrGrG" walk_end="gGggrrrrrrrrgGGgrrrrrrrrr" yellow="yyyyrrrrrrrryyyyrrrrrrrrr" crossing_m="19.2" load="2.717999e-05" />
        <stage state="rrrrGGGGGrrrGrrrGrrrrrrrr" walk_end="rrrrGGGGGrrrGrrrGrrrrrrrr" yellow="rrrryyyyyrrryrrryrrrrrrrr" crossing_m="0" load="7.425906e-06" />
    </signal>
    <signal id="11">
        <stage state="rrrgGgrrrgGgGrGr" walk_end="rrrgGgrrrgGgrrrr" yellow="rrryyyrrryyyrrrr" crossing_m="16" load="1.46253e-05" />
        <stage state="gGgrrrgGgrrrrGrG" walk_end="gGgrrrgGgrrrrrrr" yellow="yyyrrryyyrrrrrrr" crossing_m="12.8" load="2.165246e-05" />
    </signal>
    <signal id="12">
        <stage state="GGgrrgGGrGr" walk_end="GGgrrgGGrrr" yellow="yyyrryyyrrr" crossing_m="9.6" load="4.955336e-06" />
        <stage state="rrrggrrrGrG" walk_end="rrrggrrrrrr" yellow="rrryyrrrrrr" crossing_m="16" load="3.887604e-06" />
    </signal>
    <signal id="13">
        <stage state="GGrr" walk_end="GGrr" yellow="yyrr" crossing_m="0" load="0" />
        <stage state="rrGG" walk_end="rrrr" yellow="rrrr" crossing_m="9.6" load="0" />
    </signal>
    <signal id="14">
        <stage state="GgrrgGrGr" walk_end="GgrrgGrrr" yellow="yyrryyrrr" crossing_m="9.6" load="1.369635e-05" />
        <stage state="rrggrrGrG" walk_end="rrggrrrrr" yellow="rryyrrrrr" crossing_m="9.6" load="3.259703e-06" />
    </signal>
    <signal id="15">
        <stage state="gGGgrrrgGGgrrrrGrG" walk_end="gGGgrrrgGGgrrrrrrr" yellow="yyyyrrryyyyrrrrrrr" crossing_m="16" load="1.112191e-05" />
        <stage state="rrrrgGgrrrrgGgGrGr" walk_end="rrrrgGgrrrrgGgrrrr" yellow="rrrryyyrrrryyyrrrr" crossing_m="19.2" load="7.245269e-06" />
    </signal>
    <signal id="16">
        <stage state="gGgrrrgGgrrrrGrG" walk_end="gGgrrrgGgrrrrrrr" yellow="yyyrrryyyrrrrrrr" crossing_m="16" load="9.250321e-06" />
        <stage state="rrrgGgrrrgGgGrGr" walk_end="rrrgGgrrrgGgrrrr" yellow="rrryyyrrryyyrrrr" crossing_m="12.8" load="5.983929e-06" />
    </signal>
    <signal id="17">
        <stage state="gGGgrrrrG" walk_end="gGGgrrrrr" yellow="yyyyrrrrr" crossing_m="9.6" load="1.887003e-05" />
        <stage state="rrrrggGGr" walk_end="rrrrggrrr" yellow="rrrryyrrr" crossing_m="9.6" load="1.005418e-05" />
    </signal>
    <signal id="18">
        <stage state="gGGGGgrrrrG" walk_end="gGGGGgrrrrr" yellow="yyyyyyrrrrr" crossing_m="12.8" load="2.875468e-06" />
        <stage state="rrrrrrggGGr" walk_end="rrrrrrggrrr" yellow="rrrrrryyrrr" crossing_m="16" load="3.512281e-06" />
    </signal>
    <signal id="19">
        <stage state="GgrrgGrGr" walk_end="GgrrgGrrr" yellow="yyrryyrrr" crossing_m="12.8" load="1.825204e-05" />
        <stage state="rrggrrGrG" walk_end="rrggrrrrr" yellow="rryyrrrrr" crossing_m="9.6" load="4.789427e-06" />
    </signal>
    <signal id="20">
        <stage state="gGgrrrgGgrrrrGrG" walk_end="gGgrrrgGgrrrrrrr" yellow="yyyrrryyyrrrrrrr" crossing_m="12.8" load="7.026774e-06" />
        <stage state="rrrgGgrrrgGgGrGr" walk_end="rrrgGgrrrgGgrrrr" yellow="rrryyyrrryyyrrrr" crossing_m="16" load="4.659083e-06" />
    </signal>
    <signal id="21">
        <stage state="gGGgrrrrG" walk_end="gGGgrrrrr" yellow="yyyyrrrrr" crossing_m="9.6" load="2.22504e-05" />
        <stage state="rrrrggGGr" walk_end="rrrrggrrr" yellow="rrrryyrrr" crossing_m="9.6" load="1.140994e-05" />
    </signal>
    <signal id="22">
        <stage state="rrrgGgrrrgGgGrGr" walk_end="rrrgGgrrrgGgrrrr" yellow="rrryyyrrryyyrrrr" crossing_m="12.8" load="1.261396e-05" />
        <stage state="gGgrrrgGgrrrrGrG" walk_end="gGgrrrgGgrrrrrrr" yellow="yyyrrryyyrrrrrrr" crossing_m="16" load="4.352546e-06" />
    </signal>
    <signal id="23">
        <stage state="rrgGGgGrr" walk_end="rrgGGgrrr" yellow="rryyyyrrr" crossing_m="9.6" load="6.927652e-06" />
        <stage state="ggrrrrrGG" walk_end="ggrrrrrrr" yellow="yyrrrrrrr" crossing_m="9.6" load="2.409179e-06" />
    </signal>
    <signal id="24">
        <stage state="gGGgrrrrG" walk_end="gGGgrrrrr" yellow="yyyyrrrrr" crossing_m="9.6" load="1.000822e-05" />
        <stage state="rrrrggGGr" walk_end="rrrrggrrr" yellow="rrrryyrrr" crossing_m="9.6" load="5.218507e-06" />
    </signal>
    <walk start="3to1.pocket" start_m="86.3" end="1to3" end_m="15" persons_h="15" />
    <walk start="1to3" start_m="15" end="3to1.pocket" end_m="86.3" persons_h="15" />
    <walk start="2to1.pocket" start_m="86.29" end="1to2" end_m="15" persons_h="15" />
    <walk start="1to2" start_m="15" end="2to1.pocket" end_m="86.29" persons_h="15" />
    <walk start="1to2.pocket" start_m="78.11" end="2to1" end_m="15" persons_h="15" />
    <walk start="2to1" start_m="15" end="1to2.pocket" end_m="78.11" persons_h="15" />
    <walk start="6to2.pocket" start_m="86.11" end="2to6" end_m="15" persons_h="15" />
    <walk start="2to6" start_m="15" end="6to2.pocket" end_m="86.11" persons_h="15" />
    <walk start="1to3.pocket" start_m="75.38" end="3to1" end_m="15" persons_h="10" />
    <walk start="3to1" start_m="15" end="1to3.pocket" end_m="75.38" persons_h="10" />
    <walk start="12to3.pocket" start_m="70.92" end="3to12" end_m="15" persons_h="10" />
    <walk start="3to12" start_m="15" end="12to3.pocket" end_m="70.92" persons_h="10" />
    <walk start="4to3.pocket" start_m="76.09" end="3to4" end_m="15" persons_h="10" />
    <walk start="3to4" start_m="15" end="4to3.pocket" end_m="76.09" persons_h="10" />
    <walk start="5to4.pocket" start_m="73.44" end="4to5" end_m="15" persons_h="10" />
    <walk start="4to5" start_m="15" end="5to4.pocket" end_m="73.44" persons_h="10" />
    <walk start="3to4.pocket" start_m="72.65" end="4to3" end_m="15" persons_h="10" />
    <walk start="4to3" start_m="15" end="3to4.pocket" end_m="72.65" persons_h="10" />
    <walk start="11to4.pocket" start_m="71.3" end="4to11" end_m="15" persons_h="10" />
    <walk start="4to11" start_m="15" end="11to4.pocket" end_m="71.3" persons_h="10" />
    <walk start="6to5.pocket" start_m="74.02" end="5to6" end_m="15" persons_h="10" />
    <walk start="5to6" start_m="15" end="6to5.pocket" end_m="74.02" persons_h="10" />
    <walk start="4to5.pocket" start_m="80.8" end="5to4" end_m="15" persons_h="10" />
    <walk start="5to4" start_m="15" end="4to5.pocket" end_m="80.8" persons_h="10" />
    <walk start="9to5.pocket" start_m="80.79" end="5to9" end_m="15" persons_h="10" />
    <walk start="5to9" start_m="15" end="9to5.pocket" end_m="80.79" persons_h="10" />
    <walk start="2to6.pocket" start_m="72.85" end="6to2" end_m="15" persons_h="10" />
    <walk start="6to2" start_m="15" end="2to6.pocket" end_m="72.85" persons_h="10" />
    <walk start="5to6.pocket" start_m="74.74" end="6to5" end_m="15" persons_h="10" />
    <walk start="6to5" start_m="15" end="5to6.pocket" end_m="74.74" persons_h="10" />
    <walk start="8to6.pocket" start_m="72.06" end="6to8" end_m="15" persons_h="10" />
    <walk start="6to8" start_m="15" end="8to6.pocket" end_m="72.06" persons_h="10" />
    <walk start="8to7.pocket" start_m="85.79" end="7to8" end_m="15" persons_h="15" />
    <walk start="7to8" start_m="15" end="8to7.pocket" end_m="85.79" persons_h="15" />
    <walk start="18to7.pocket" start_m="85.64" end="7to18" end_m="15" persons_h="15" />
    <walk start="7to18" start_m="15" end="18to7.pocket" end_m="85.64" persons_h="15" />
    <walk start="7to8.pocket" start_m="68.24" end="8to7" end_m="15" persons_h="3.75" />
    <walk start="8to7" start_m="15" end="7to8.pocket" end_m="68.24" persons_h="3.75" />
    <walk start="6to8.pocket" start_m="69.25" end="8to6" end_m="15" persons_h="3.75" />
    <walk start="8to6" start_m="15" end="6to8.pocket" end_m="69.25" persons_h="3.75" />
    <walk start="9to8.pocket" start_m="71.14" end="8to9" end_m="15" persons_h="3.75" />
    <walk start="8to9" start_m="15" end="9to8.pocket" end_m="71.14" persons_h="3.75" />
    <walk start="16to8.pocket" start_m="68.8" end="8to16" end_m="15" persons_h="3.75" />
    <walk start="8to16" start_m="15" end="16to8.pocket" end_m="68.8" persons_h="3.75" />
    <walk start="6to8.pocket" start_m="69.25" end="8to7" end_m="15" persons_h="3.75" />
    <walk start="8to7" start_m="15" end="6to8.pocket" end_m="69.25" persons_h="3.75" />
    <walk start="9to8.pocket" start_m="71.14" end="8to6" end_m="15" persons_h="3.75" />
    <walk start="8to6" start_m="15" end="9to8.pocket" end_m="71.14" persons_h="3.75" />
    <walk start="16to8.pocket" start_m="68.8" end="8to9" end_m="15" persons_h="3.75" />
    <walk start="8to9" start_m="15" end="16to8.pocket" end_m="68.8" persons_h="3.75" />
    <walk start="7to8.pocket" start_m="68.24" end="8to16" end_m="15" persons_h="3.75" />
    <walk start="8to16" start_m="15" end="7to8.pocket" end_m="68.24" persons_h="3.75" />
    <walk start="8to9.pocket" start_m="71.11" end="9to8" end_m="15" persons_h="10" />
    <walk start="9to8" start_m="15" end="8to9.pocket" end_m="71.11" persons_h="10" />
    <walk start="5to9.pocket" start_m="71.48" end="9to5" end_m="15" persons_h="10" />
    <walk start="9to5" start_m="15" end="5to9.pocket" end_m="71.48" persons_h="10" />
    <walk start="10to9.pocket" start_m="82.14" end="9to10" end_m="15" persons_h="10" />
    <walk start="9to10" start_m="15" end="10to9.pocket" end_m="82.14" persons_h="10" />
    <walk start="16to10.pocket" start_m="62.49" end="10to16" end_m="15" persons_h="3" />
    <walk start="10to16" start_m="15" end="16to10.pocket" end_m="62.49" persons_h="3" />
    <walk start="9to10.pocket" start_m="60.93" end="10to9" end_m="15" persons_h="3" />
    <walk start="10to9" start_m="15" end="9to10.pocket" end_m="60.93" persons_h="3" />
    <walk start="11to10.pocket" start_m="67.11" end="10to11" end_m="15" persons_h="3" />
    <walk start="10to11" start_m="15" end="11to10.pocket" end_m="67.11" persons_h="3" />
    <walk start="15to10.pocket" start_m="63.96" end="10to15" end_m="15" persons_h="3" />
    <walk start="10to15" start_m="15" end="15to10.pocket" end_m="63.96" persons_h="3" />
    <walk start="17to10.pocket" start_m="62.49" end="10to17" end_m="15" persons_h="3" />
    <walk start="10to17" start_m="15" end="17to10.pocket" end_m="62.49" persons_h="3" />
    <walk start="9to10.pocket" start_m="60.93" end="10to16" end_m="15" persons_h="3" />
    <walk start="10to16" start_m="15" end="9to10.pocket" end_m="60.93" persons_h="3" />
    <walk start="11to10.pocket" start_m="67.11" end="10to9" end_m="15" persons_h="3" />
    <walk start="10to9" start_m="15" end="11to10.pocket" end_m="67.11" persons_h="3" />
    <walk start="15to10.pocket" start_m="63.96" end="10to11" end_m="15" persons_h="3" />
    <walk start="10to11" start_m="15" end="15to10.pocket" end_m="63.96" persons_h="3" />
    <walk start="17to10.pocket" start_m="62.49" end="10to15" end_m="15" persons_h="3" />
    <walk start="10to15" start_m="15" end="17to10.pocket" end_m="62.49" persons_h="3" />
    <walk start="16to10.pocket" start_m="62.49" end="10to17" end_m="15" persons_h="3" />
    <walk start="10to17" start_m="15" end="16to10.pocket" end_m="62.49" persons_h="3" />
    <walk start="10to11.pocket" start_m="71.88" end="11to10" end_m="15" persons_h="3.75" />
    <walk start="11to10" start_m="15" end="10to11.pocket" end_m="71.88" persons_h="3.75" />
    <walk start="4to11.pocket" start_m="69.39" end="11to4" end_m="15" persons_h="3.75" />
    <walk start="11to4" start_m="15" end="4to11.pocket" end_m="69.39" persons_h="3.75" />
    <walk start="12to11.pocket" start_m="69.78" end="11to12" end_m="15" persons_h="3.75" />
    <walk start="11to12" start_m="15" end="12to11.pocket" end_m="69.78" persons_h="3.75" />
    <walk start="14to11.pocket" start_m="68.8" end="11to14" end_m="15" persons_h="3.75" />
    <walk start="11to14" start_m="15" end="14to11.pocket" end_m="68.8" persons_h="3.75" />
    <walk start="4to11.pocket" start_m="69.39" end="11to10" end_m="15" persons_h="3.75" />
    <walk start="11to10" start_m="15" end="4to11.pocket" end_m="69.39" persons_h="3.75" />
    <walk start="12to11.pocket" start_m="69.78" end="11to4" end_m="15" persons_h="3.75" />
    <walk start="11to4" start_m="15" end="12to11.pocket" end_m="69.78" persons_h="3.75" />
    <walk start="14to11.pocket" start_m="68.8" end="11to12" end_m="15" persons_h="3.75" />
    <walk start="11to12" start_m="15" end="14to11.pocket" end_m="68.8" persons_h="3.75" />
    <walk start="10to11.pocket" start_m="71.88" end="11to14" end_m="15" persons_h="3.75" />
    <walk start="11to14" start_m="15" end="10to11.pocket" end_m="71.88" persons_h="3.75" />
    <walk start="11to12.pocket" start_m="70.67" end="12to11" end_m="15" persons_h="10" />
    <walk start="12to11" start_m="15" end="11to12.pocket" end_m="70.67" persons_h="10" />
    <walk start="3to12.pocket" start_m="71.7" end="12to3" end_m="15" persons_h="10" />
    <walk start="12to3" start_m="15" end="3to12.pocket" end_m="71.7" persons_h="10" />
    <walk start="13to12.pocket" start_m="78.4" end="12to13" end_m="15" persons_h="10" />
    <walk start="12to13" start_m="15" end="13to12.pocket" end_m="78.4" persons_h="10" />
    <walk start="24to13.pocket" start_m="79.91" end="13to24" end_m="15" persons_h="15" />
    <walk start="13to24" start_m="15" end="24to13.pocket" end_m="79.91" persons_h="15" />
    <walk start="12to13.pocket" start_m="74.74" end="13to12" end_m="15" persons_h="15" />
    <walk start="13to12" start_m="15" end="12to13.pocket" end_m="74.74" persons_h="15" />
    <walk start="15to14.pocket" start_m="73" end="14to15" end_m="15" persons_h="10" />
    <walk start="14to15" start_m="15" end="15to14.pocket" end_m="73" persons_h="10" />
    <walk start="11to14.pocket" start_m="65.57" end="14to11" end_m="15" persons_h="10" />
    <walk start="14to11" start_m="15" end="11to14.pocket" end_m="65.57" persons_h="10" />
    <walk start="23to14.pocket" start_m="76.15" end="14to23" end_m="15" persons_h="10" />
    <walk start="14to23" start_m="15" end="23to14.pocket" end_m="76.15" persons_h="10" />
    <walk start="19to15.pocket" start_m="66.7" end="15to19" end_m="15" persons_h="3.75" />
    <walk start="15to19" start_m="15" end="19to15.pocket" end_m="66.7" persons_h="3.75" />
    <walk start="10to15.pocket" start_m="69.77" end="15to10" end_m="15" persons_h="3.75" />
    <walk start="15to10" start_m="15" end="10to15.pocket" end_m="69.77" persons_h="3.75" />
    <walk start="14to15.pocket" start_m="66.75" end="15to14" end_m="15" persons_h="3.75" />
    <walk start="15to14" start_m="15" end="14to15.pocket" end_m="66.75" persons_h="3.75" />
    <walk start="22to15.pocket" start_m="69.95" end="15to22" end_m="15" persons_h="3.75" />
    <walk start="15to22" start_m="15" end="22to15.pocket" end_m="69.95" persons_h="3.75" />
    <walk start="10to15.pocket" start_m="69.77" end="15to19" end_m="15" persons_h="3.75" />
    <walk start="15to19" start_m="15" end="10to15.pocket" end_m="69.77" persons_h="3.75" />
    <walk start="14to15.pocket" start_m="66.75" end="15to10" end_m="15" persons_h="3.75" />
    <walk start="15to10" start_m="15" end="14to15.pocket" end_m="66.75" persons_h="3.75" />
    <walk start="22to15.pocket" start_m="69.95" end="15to14" end_m="15" persons_h="3.75" />
    <walk start="15to14" start_m="15" end="22to15.pocket" end_m="69.95" persons_h="3.75" />
    <walk start="19to15.pocket" start_m="66.7" end="15to22" end_m="15" persons_h="3.75" />
    <walk start="15to22" start_m="15" end="19to15.pocket" end_m="66.7" persons_h="3.75" />
    <walk start="18to16.pocket" start_m="69.9" end="16to18" end_m="15" persons_h="3.75" />
    <walk start="16to18" start_m="15" end="18to16.pocket" end_m="69.9" persons_h="3.75" />
    <walk start="8to16.pocket" start_m="69.9" end="16to8" end_m="15" persons_h="3.75" />
    <walk start="16to8" start_m="15" end="8to16.pocket" end_m="69.9" persons_h="3.75" />
    <walk start="10to16.pocket" start_m="70.37" end="16to10" end_m="15" persons_h="3.75" />
    <walk start="16to10" start_m="15" end="10to16.pocket" end_m="70.37" persons_h="3.75" />
    <walk start="17to16.pocket" start_m="69.32" end="16to17" end_m="15" persons_h="3.75" />
    <walk start="16to17" start_m="15" end="17to16.pocket" end_m="69.32" persons_h="3.75" />
    <walk start="8to16.pocket" start_m="69.9" end="16to18" end_m="15" persons_h="3.75" />
    <walk start="16to18" start_m="15" end="8to16.pocket" end_m="69.9" persons_h="3.75" />
    <walk start="10to16.pocket" start_m="70.37" end="16to8" end_m="15" persons_h="3.75" />
    <walk start="16to8" start_m="15" end="10to16.pocket" end_m="70.37" persons_h="3.75" />
    <walk start="17to16.pocket" start_m="69.32" end="16to10" end_m="15" persons_h="3.75" />
    <walk start="16to10" start_m="15" end="17to16.pocket" end_m="69.32" persons_h="3.75" />
    <walk start="18to16.pocket" start_m="69.9" end="16to17" end_m="15" persons_h="3.75" />
    <walk start="16to17" start_m="15" end="18to16.pocket" end_m="69.9" persons_h="3.75" />
    <walk start="16to17.pocket" start_m="74.74" end="17to16" end_m="15" persons_h="10" />
    <walk start="17to16" start_m="15" end="16to17.pocket" end_m="74.74" persons_h="10" />
    <walk start="10to17.pocket" start_m="72.05" end="17to10" end_m="15" persons_h="10" />
    <walk start="17to10" start_m="15" end="10to17.pocket" end_m="72.05" persons_h="10" />
    <walk start="19to17.pocket" start_m="74.07" end="17to19" end_m="15" persons_h="10" />
    <walk start="17to19" start_m="15" end="19to17.pocket" end_m="74.07" persons_h="10" />
    <walk start="7to18.pocket" start_m="72.24" end="18to7" end_m="15" persons_h="10" />
    <walk start="18to7" start_m="15" end="7to18.pocket" end_m="72.24" persons_h="10" />
    <walk start="16to18.pocket" start_m="77.26" end="18to16" end_m="15" persons_h="10" />
    <walk start="18to16" start_m="15" end="16to18.pocket" end_m="77.26" persons_h="10" />
    <walk start="20to18.pocket" start_m="69.86" end="18to20" end_m="15" persons_h="10" />
    <walk start="18to20" start_m="15" end="20to18.pocket" end_m="69.86" persons_h="10" />
    <walk start="17to19.pocket" start_m="73.18" end="19to17" end_m="15" persons_h="10" />
    <walk start="19to17" start_m="15" end="17to19.pocket" end_m="73.18" persons_h="10" />
    <walk start="15to19.pocket" start_m="81.03" end="19to15" end_m="15" persons_h="10" />
    <walk start="19to15" start_m="15" end="15to19.pocket" end_m="81.03" persons_h="10" />
    <walk start="20to19.pocket" start_m="73.07" end="19to20" end_m="15" persons_h="10" />
    <walk start="19to20" start_m="15" end="20to19.pocket" end_m="73.07" persons_h="10" />
    <walk start="18to20.pocket" start_m="72.96" end="20to18" end_m="15" persons_h="3.75" />
    <walk start="20to18" start_m="15" end="18to20.pocket" end_m="72.96" persons_h="3.75" />
    <walk start="19to20.pocket" start_m="68.81" end="20to19" end_m="15" persons_h="3.75" />
    <walk start="20to19" start_m="15" end="19to20.pocket" end_m="68.81" persons_h="3.75" />
    <walk start="22to20.pocket" start_m="68.8" end="20to22" end_m="15" persons_h="3.75" />
    <walk start="20to22" start_m="15" end="22to20.pocket" end_m="68.8" persons_h="3.75" />
    <walk start="21to20.pocket" start_m="68.8" end="20to21" end_m="15" persons_h="3.75" />
    <walk start="20to21" start_m="15" end="21to20.pocket" end_m="68.8" persons_h="3.75" />
    <walk start="19to20.pocket" start_m="68.81" end="20to18" end_m="15" persons_h="3.75" />
    <walk start="20to18" start_m="15" end="19to20.pocket" end_m="68.81" persons_h="3.75" />
    <walk start="22to20.pocket" start_m="68.8" end="20to19" end_m="15" persons_h="3.75" />
    <walk start="20to19" start_m="15" end="22to20.pocket" end_m="68.8" persons_h="3.75" />
    <walk start="21to20.pocket" start_m="68.8" end="20to22" end_m="15" persons_h="3.75" />
    <walk start="20to22" start_m="15" end="21to20.pocket" end_m="68.8" persons_h="3.75" />
    <walk start="18to20.pocket" start_m="72.96" end="20to21" end_m="15" persons_h="3.75" />
    <walk start="20to21" start_m="15" end="18to20.pocket" end_m="72.96" persons_h="3.75" />
    <walk start="20to21.pocket" start_m="67.15" end="21to20" end_m="15" persons_h="10" />
    <walk start="21to20" start_m="15" end="20to21.pocket" end_m="67.15" persons_h="10" />
    <walk start="22to21.pocket" start_m="72.05" end="21to22" end_m="15" persons_h="10" />
    <walk start="21to22" start_m="15" end="22to21.pocket" end_m="72.05" persons_h="10" />
    <walk start="24to21.pocket" start_m="74.61" end="21to24" end_m="15" persons_h="10" />
    <walk start="21to24" start_m="15" end="24to21.pocket" end_m="74.61" persons_h="10" />
    <walk start="20to22.pocket" start_m="69.85" end="22to20" end_m="15" persons_h="3.75" />
    <walk start="22to20" start_m="15" end="20to22.pocket" end_m="69.85" persons_h="3.75" />
    <walk start="15to22.pocket" start_m="69.73" end="22to15" end_m="15" persons_h="3.75" />
    <walk start="22to15" start_m="15" end="15to22.pocket" end_m="69.73" persons_h="3.75" />
    <walk start="23to22.pocket" start_m="69.83" end="22to23" end_m="15" persons_h="3.75" />
    <walk start="22to23" start_m="15" end="23to22.pocket" end_m="69.83" persons_h="3.75" />
    <walk start="21to22.pocket" start_m="70.12" end="22to21" end_m="15" persons_h="3.75" />
    <walk start="22to21" start_m="15" end="21to22.pocket" end_m="70.12" persons_h="3.75" />
    <walk start="15to22.pocket" start_m="69.73" end="22to20" end_m="15" persons_h="3.75" />
    <walk start="22to20" start_m="15" end="15to22.pocket" end_m="69.73" persons_h="3.75" />
    <walk start="23to22.pocket" start_m="69.83" end="22to15" end_m="15" persons_h="3.75" />
    <walk start="22to15" start_m="15" end="23to22.pocket" end_m="69.83" persons_h="3.75" />
    <walk start="21to22.pocket" start_m="70.12" end="22to23" end_m="15" persons_h="3.75" />
    <walk start="22to23" start_m="15" end="21to22.pocket" end_m="70.12" persons_h="3.75" />
    <walk start="20to22.pocket" start_m="69.85" end="22to21" end_m="15" persons_h="3.75" />
    <walk start="22to21" start_m="15" end="20to22.pocket" end_m="69.85" persons_h="3.75" />
    <walk start="22to23.pocket" start_m="72.51" end="23to22" end_m="15" persons_h="10" />
    <walk start="23to22" start_m="15" end="22to23.pocket" end_m="72.51" persons_h="10" />
    <walk start="14to23.pocket" start_m="73.14" end="23to14" end_m="15" persons_h="10" />
    <walk start="23to14" start_m="15" end="14to23.pocket" end_m="73.14" persons_h="10" />
    <walk start="24to23.pocket" start_m="75.38" end="23to24" end_m="15" persons_h="10" />
    <walk start="23to24" start_m="15" end="24to23.pocket" end_m="75.38" persons_h="10" />
    <walk start="21to24.pocket" start_m="74.74" end="24to21" end_m="15" persons_h="10" />
    <walk start="24to21" start_m="15" end="21to24.pocket" end_m="74.74" persons_h="10" />
    <walk start="23to24.pocket" start_m="72.05" end="24to23" end_m="15" persons_h="10" />
    <walk start="24to23" start_m="15" end="23to24.pocket" end_m="72.05" persons_h="10" />
    <walk start="13to24.pocket" start_m="73.8" end="24to13" end_m="15" persons_h="10" />
    <walk start="24to13" start_m="15" end="13to24.pocket" end_m="73.8" persons_h="10" />
    <route name="1-2" edges="1to2" share="0.0002773156" depart_m="30" />
    <route name="1-2-6" edges="1to2 1to2.pocket 2to6" share="0.0008319468" depart_m="30" />
    <route name="1-2-6-5" edges="1to2 1to2.pocket 2to6 2to6.pocket 6to5" share="2.773156e-05" depart_m="30" />
    <route name="1-2-6-5-9" edges="1to2 1to2.pocket 2to6 2to6.pocket 6to5 6to5.pocket 5to9" share="3.555328e-05" depart_m="30" />
    <route name="1-2-6-8" edges="1to2 1to2.pocket 2to6 2to6.pocket 6to8" share="0.002218525" depart_m="30" />
    <route name="1-2-6-8-7" edges="1to2 1to2.pocket 2to6 2to6.pocket 6to8 6to8.pocket 8to7" share="0.001317249" depart_m="30" />
    <route name="1-2-6-8-7-18" edges="1to2 1to2.pocket 2to6 2to6.pocket 6to8 6to8.pocket 8to7 8to7.pocket 7to18" share="7.340707e-05" depart_m="30" />
    <route name="1-2-6-8-9" edges="1to2 1to2.pocket 2to6 2to6.pocket 6to8 6to8.pocket 8to9" share="7.110656e-05" depart_m="30" />
    <route name="1-2-6-8-9-10" edges="1to2 1to2.pocket 2to6 2to6.pocket 6to8 6to8.pocket 8to9 8to9.pocket 9to10" share="0.0001848771" depart_m="30" />
    <route name="1-2-6-8-16" edges="1to2 1to2.pocket 2to6 2to6.pocket 6to8 6to8.pocket 8to16" share="0.001031045" depart_m="30" />
    <route name="1-2-6-8-16-17" edges="1to2 1to2.pocket 2to6 2to6.pocket 6to8 6to8.pocket 8to16 8to16.pocket 16to17" share="0.0004962489" depart_m="30" />
    <route name="1-2-6-8-16-17-19" edges="1to2 1to2.pocket 2to6 2to6.pocket 6to8 6to8.pocket 8to16 8to16.pocket 16to17 16to17.pocket 17to19" share="0.0004293919" depart_m="30" />
    <route name="1-2-6-8-16-17-19-20" edges="1to2 1to2.pocket 2to6 2to6.pocket 6to8 6to8.pocket 8to16 8to16.pocket 16to17 16to17.pocket 17to19 17to19.pocket 19to20" share="0.0004799693" depart_m="30" />
    <route name="1-2-6-8-16-18" edges="1to2 1to2.pocket 2to6 2to6.pocket 6to8 6to8.pocket 8to16 8to16.pocket 16to18" share="0.0001631268" depart_m="30" />
    <route name="1-3" edges="1to3" share="0.0002773156" depart_m="30" />
    <route name="1-3-4" edges="1to3 1to3.pocket 3to4" share="0.001386578" depart_m="30" />
    <route name="1-3-4-5" edges="1to3 1to3.pocket 3to4 3to4.pocket 4to5" share="0.0005268996" depart_m="30" />
    <route name="1-3-4-5-9" edges="1to3 1to3.pocket 3to4 3to4.pocket 4to5 4to5.pocket 5to9" share="0.001279918" depart_m="30" />
    <route name="1-3-4-5-9-8-7" edges="1to3 1to3.pocket 3to4 3to4.pocket 4to5 4to5.pocket 5to9 5to9.pocket 9to8 9to8.pocket 8to7" share="6.93289e-05" depart_m="30" />
    <route name="1-3-4-5-9-10" edges="1to3 1to3.pocket 3to4 3to4.pocket 4to5 4to5.pocket 5to9 5to9.pocket 9to10" share="0.001386578" depart_m="30" />
    <route name="1-3-4-5-9-10-15" edges="1to3 1to3.pocket 3to4 3to4.pocket 4to5 4to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to15" share="0.000487176" depart_m="30" />
    <route name="1-3-4-5-9-10-15-22" edges="1to3 1to3.pocket 3to4 3to4.pocket 4to5 4to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to15 10to15.pocket 15to22" share="0.0004506378" depart_m="30" />
    <route name="1-3-4-5-9-10-15-22-21" edges="1to3 1to3.pocket 3to4 3to4.pocket 4to5 4to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to15 10to15.pocket 15to22 15to22.pocket 22to21" share="0.0001126595" depart_m="30" />
    <route name="1-3-4-5-9-10-16" edges="1to3 1to3.pocket 3to4 3to4.pocket 4to5 4to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to16" share="0.0001777664" depart_m="30" />
    <route name="1-3-4-5-9-10-16-18" edges="1to3 1to3.pocket 3to4 3to4.pocket 4to5 4to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to16 10to16.pocket 16to18" share="4.07817e-05" depart_m="30" />
    <route name="1-3-4-5-9-10-17" edges="1to3 1to3.pocket 3to4 3to4.pocket 4to5 4to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to17" share="0.00026272" depart_m="30" />
    <route name="1-3-4-5-9-10-17-19" edges="1to3 1to3.pocket 3to4 3to4.pocket 4to5 4to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to17 10to17.pocket 17to19" share="0.0001878589" depart_m="30" />
    <route name="1-3-4-5-9-10-17-19-20" edges="1to3 1to3.pocket 3to4 3to4.pocket 4to5 4to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to17 10to17.pocket 17to19 17to19.pocket 19to20" share="0.0001919877" depart_m="30" />
    <route name="1-3-4-11" edges="1to3 1to3.pocket 3to4 3to4.pocket 4to11" share="0.001351913" depart_m="30" />
    <route name="1-3-4-11-10" edges="1to3 1to3.pocket 3to4 3to4.pocket 4to11 4to11.pocket 11to10" share="0.002033648" depart_m="30" />
    <route name="1-3-4-11-10-15" edges="1to3 1to3.pocket 3to4 3to4.pocket 4to11 4to11.pocket 11to10 11to10.pocket 10to15" share="0.0005996013" depart_m="30" />
    <route name="1-3-4-11-10-15-22" edges="1to3 1to3.pocket 3to4 3to4.pocket 4to11 4to11.pocket 11to10 11to10.pocket 10to15 10to15.pocket 15to22" share="0.0003813089" depart_m="30" />
    <route name="1-3-4-11-10-15-22-21" edges="1to3 1to3.pocket 3to4 3to4.pocket 4to11 4to11.pocket 11to10 11to10.pocket 10to15 10to15.pocket 15to22 15to22.pocket 22to21" share="9.532723e-05" depart_m="30" />
    <route name="1-3-4-11-10-16" edges="1to3 1to3.pocket 3to4 3to4.pocket 4to11 4to11.pocket 11to10 11to10.pocket 10to16" share="0.0001777664" depart_m="30" />
    <route name="1-3-4-11-10-17" edges="1to3 1to3.pocket 3to4 3to4.pocket 4to11 4to11.pocket 11to10 11to10.pocket 10to17" share="0.0003502934" depart_m="30" />
    <route name="1-3-4-11-10-17-19" edges="1to3 1to3.pocket 3to4 3to4.pocket 4to11 4to11.pocket 11to10 11to10.pocket 10to17 10to17.pocket 17to19" share="0.0002146959" depart_m="30" />
    <route name="1-3-4-11-10-17-19-20" edges="1to3 1to3.pocket 3to4 3to4.pocket 4to11 4to11.pocket 11to10 11to10.pocket 10to17 10to17.pocket 17to19 17to19.pocket 19to20" share="0.0001599898" depart_m="30" />
    <route name="1-3-4-11-14" edges="1to3 1to3.pocket 3to4 3to4.pocket 4to11 4to11.pocket 11to14" share="0.0008111481" depart_m="30" />
    <route name="1-3-4-11-14-15" edges="1to3 1to3.pocket 3to4 3to4.pocket 4to11 4to11.pocket 11to14 11to14.pocket 14to15" share="0.0002998006" depart_m="30" />
    <route name="1-3-4-11-14-15-22" edges="1to3 1to3.pocket 3to4 3to4.pocket 4to11 4to11.pocket 11to14 11to14.pocket 14to15 14to15.pocket 15to22" share="0.0002773156" depart_m="30" />
    <route name="1-3-4-11-14-15-22-21" edges="1to3 1to3.pocket 3to4 3to4.pocket 4to11 4to11.pocket 11to14 11to14.pocket 14to15 14to15.pocket 15to22 15to22.pocket 22to21" share="6.93289e-05" depart_m="30" />
    <route name="1-3-4-11-14-23" edges="1to3 1to3.pocket 3to4 3to4.pocket 4to11 4to11.pocket 11to14 11to14.pocket 14to23" share="0.0008111481" depart_m="30" />
    <route name="1-3-4-11-14-23-24" edges="1to3 1to3.pocket 3to4 3to4.pocket 4to11 4to11.pocket 11to14 11to14.pocket 14to23 14to23.pocket 23to24" share="0.0002703827" depart_m="30" />
    <route name="1-3-12" edges="1to3 1to3.pocket 3to12" share="0.0005546312" depart_m="30" />
    <route name="1-3-12-11" edges="1to3 1to3.pocket 3to12 3to12.pocket 12to11" share="3.466445e-05" depart_m="30" />
    <route name="1-3-12-11-14" edges="1to3 1to3.pocket 3to12 3to12.pocket 12to11 12to11.pocket 11to14" share="2.079867e-05" depart_m="30" />
    <route name="1-3-12-11-14-23" edges="1to3 1to3.pocket 3to12 3to12.pocket 12to11 12to11.pocket 11to14 11to14.pocket 14to23" share="2.079867e-05" depart_m="30" />
    <route name="1-3-12-11-14-23-24" edges="1to3 1to3.pocket 3to12 3to12.pocket 12to11 12to11.pocket 11to14 11to14.pocket 14to23 14to23.pocket 23to24" share="6.93289e-06" depart_m="30" />
    <route name="1-3-12-13" edges="1to3 1to3.pocket 3to12 3to12.pocket 12to13" share="0.001386578" depart_m="30" />
    <route name="2-1" edges="2to1" share="0.0002773156" depart_m="30" />
    <route name="2-1-3" edges="2to1 2to1.pocket 1to3" share="0.0001525236" depart_m="30" />
    <route name="2-1-3-12" edges="2to1 2to1.pocket 1to3 1to3.pocket 3to12" share="6.722802e-05" depart_m="30" />
    <route name="2-1-3-12-13" edges="2to1 2to1.pocket 1to3 1to3.pocket 3to12 3to12.pocket 12to13" share="0.0002079867" depart_m="30" />
    <route name="2-6" edges="2to6" share="0.001109262" depart_m="30" />
    <route name="2-6-5" edges="2to6 2to6.pocket 6to5" share="0.0002773156" depart_m="30" />
    <route name="2-6-5-4" edges="2to6 2to6.pocket 6to5 6to5.pocket 5to4" share="0.0005546312" depart_m="30" />
    <route name="2-6-5-4-3" edges="2to6 2to6.pocket 6to5 6to5.pocket 5to4 5to4.pocket 4to3" share="0.000124792" depart_m="30" />
    <route name="2-6-5-4-11" edges="2to6 2to6.pocket 6to5 6to5.pocket 5to4 5to4.pocket 4to11" share="0.0002043378" depart_m="30" />
    <route name="2-6-5-4-11-12" edges="2to6 2to6.pocket 6to5 6to5.pocket 5to4 5to4.pocket 4to11 4to11.pocket 11to12" share="0.000100842" depart_m="30" />
    <route name="2-6-5-4-11-12-13" edges="2to6 2to6.pocket 6to5 6to5.pocket 5to4 5to4.pocket 4to11 4to11.pocket 11to12 11to12.pocket 12to13" share="0.000249584" depart_m="30" />
    <route name="2-6-5-4-11-14" edges="2to6 2to6.pocket 6to5 6to5.pocket 5to4 5to4.pocket 4to11 4to11.pocket 11to14" share="9.562606e-05" depart_m="30" />
    <route name="2-6-5-9" edges="2to6 2to6.pocket 6to5 6to5.pocket 5to9" share="0.000374376" depart_m="30" />
    <route name="2-6-5-9-10" edges="2to6 2to6.pocket 6to5 6to5.pocket 5to9 5to9.pocket 9to10" share="0.001151926" depart_m="30" />
    <route name="2-6-5-9-10-11" edges="2to6 2to6.pocket 6to5 6to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to11" share="0.0002335289" depart_m="30" />
    <route name="2-6-5-9-10-11-12" edges="2to6 2to6.pocket 6to5 6to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to11 10to11.pocket 11to12" share="0.0001092455" depart_m="30" />
    <route name="2-6-5-9-10-11-14" edges="2to6 2to6.pocket 6to5 6to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to11 10to11.pocket 11to14" share="0.0001243139" depart_m="30" />
    <route name="2-6-5-9-10-15" edges="2to6 2to6.pocket 6to5 6to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to15" share="0.0001919877" depart_m="30" />
    <route name="2-6-5-9-10-15-22" edges="2to6 2to6.pocket 6to5 6to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to15 10to15.pocket 15to22" share="0.0001919877" depart_m="30" />
    <route name="2-6-5-9-10-15-22-21-24-13" edges="2to6 2to6.pocket 6to5 6to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to15 10to15.pocket 15to22 15to22.pocket 22to21 22to21.pocket 21to24 21to24.pocket 24to13" share="0.000374376" depart_m="30" />
    <route name="2-6-5-9-10-17" edges="2to6 2to6.pocket 6to5 6to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to17" share="2.773156e-05" depart_m="30" />
    <route name="2-6-5-9-10-17-19" edges="2to6 2to6.pocket 6to5 6to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to17 10to17.pocket 17to19" share="1.386578e-05" depart_m="30" />
    <route name="2-6-5-9-10-17-19-20" edges="2to6 2to6.pocket 6to5 6to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to17 10to17.pocket 17to19 17to19.pocket 19to20" share="7.297779e-06" depart_m="30" />
    <route name="2-6-8" edges="2to6 2to6.pocket 6to8" share="0.001109262" depart_m="30" />
    <route name="2-6-8-7" edges="2to6 2to6.pocket 6to8 6to8.pocket 8to7" share="0.0005546312" depart_m="30" />
    <route name="2-6-8-7-18-20" edges="2to6 2to6.pocket 6to8 6to8.pocket 8to7 8to7.pocket 7to18 7to18.pocket 18to20" share="7.297779e-06" depart_m="30" />
    <route name="2-6-8-9" edges="2to6 2to6.pocket 6to8 6to8.pocket 8to9" share="0.0001802551" depart_m="30" />
    <route name="2-6-8-9-10" edges="2to6 2to6.pocket 6to8 6to8.pocket 8to9 8to9.pocket 9to10" share="0.0004693033" depart_m="30" />
    <route name="2-6-8-9-10-11" edges="2to6 2to6.pocket 6to8 6to8.pocket 8to9 8to9.pocket 9to10 9to10.pocket 10to11" share="0.0001167645" depart_m="30" />
    <route name="2-6-8-9-10-11-14" edges="2to6 2to6.pocket 6to8 6to8.pocket 8to9 8to9.pocket 9to10 9to10.pocket 10to11 10to11.pocket 11to14" share="5.737564e-05" depart_m="30" />
    <route name="2-6-8-9-10-15" edges="2to6 2to6.pocket 6to8 6to8.pocket 8to9 8to9.pocket 9to10 9to10.pocket 10to15" share="7.821722e-05" depart_m="30" />
    <route name="2-6-8-9-10-15-22" edges="2to6 2to6.pocket 6to8 6to8.pocket 8to9 8to9.pocket 9to10 9to10.pocket 10to15 10to15.pocket 15to22" share="7.821722e-05" depart_m="30" />
    <route name="2-6-8-16" edges="2to6 2to6.pocket 6to8 6to8.pocket 8to16" share="0.001109262" depart_m="30" />
    <route name="2-6-8-16-17" edges="2to6 2to6.pocket 6to8 6to8.pocket 8to16 8to16.pocket 16to17" share="0.0005268996" depart_m="30" />
    <route name="2-6-8-16-17-10" edges="2to6 2to6.pocket 6to8 6to8.pocket 8to16 8to16.pocket 16to17 16to17.pocket 17to10" share="4.266394e-05" depart_m="30" />
    <route name="2-6-8-16-17-19" edges="2to6 2to6.pocket 6to8 6to8.pocket 8to16 8to16.pocket 16to17 16to17.pocket 17to19" share="0.0002634498" depart_m="30" />
    <route name="2-6-8-16-17-19-15" edges="2to6 2to6.pocket 6to8 6to8.pocket 8to16 8to16.pocket 16to17 16to17.pocket 17to19 17to19.pocket 19to15" share="7.110656e-06" depart_m="30" />
    <route name="2-6-8-16-17-19-20" edges="2to6 2to6.pocket 6to8 6to8.pocket 8to16 8to16.pocket 16to17 16to17.pocket 17to19 17to19.pocket 19to20" share="0.00026272" depart_m="30" />
    <route name="2-6-8-16-17-19-20-22" edges="2to6 2to6.pocket 6to8 6to8.pocket 8to16 8to16.pocket 16to17 16to17.pocket 17to19 17to19.pocket 19to20 19to20.pocket 20to22" share="7.110656e-06" depart_m="30" />
    <route name="3-1" edges="3to1" share="0.0002773156" depart_m="30" />
    <route name="3-1-2" edges="3to1 3to1.pocket 1to2" share="0.000124792" depart_m="30" />
    <route name="3-4" edges="3to4" share="0.0005546312" depart_m="30" />
    <route name="3-4-5" edges="3to4 3to4.pocket 4to5" share="0.0002773156" depart_m="30" />
    <route name="3-4-5-6" edges="3to4 3to4.pocket 4to5 4to5.pocket 5to6" share="0.0008319468" depart_m="30" />
    <route name="3-4-5-6-2" edges="3to4 3to4.pocket 4to5 4to5.pocket 5to6 5to6.pocket 6to2" share="0.0001525236" depart_m="30" />
    <route name="3-4-5-9" edges="3to4 3to4.pocket 4to5 4to5.pocket 5to9" share="0.0002703827" depart_m="30" />
    <route name="3-4-5-9-8" edges="3to4 3to4.pocket 4to5 4to5.pocket 5to9 5to9.pocket 9to8" share="0.0005407654" depart_m="30" />
    <route name="3-4-5-9-8-7" edges="3to4 3to4.pocket 4to5 4to5.pocket 5to9 5to9.pocket 9to8 9to8.pocket 8to7" share="0.0002634498" depart_m="30" />
    <route name="3-4-5-9-10" edges="3to4 3to4.pocket 4to5 4to5.pocket 5to9 5to9.pocket 9to10" share="0.0003327787" depart_m="30" />
    <route name="3-4-5-9-10-15" edges="3to4 3to4.pocket 4to5 4to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to15" share="9.706045e-05" depart_m="30" />
    <route name="3-4-5-9-10-15-22" edges="3to4 3to4.pocket 4to5 4to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to15 10to15.pocket 15to22" share="0.0001141888" depart_m="30" />
    <route name="3-4-5-9-10-16" edges="3to4 3to4.pocket 4to5 4to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to16" share="0.0002133197" depart_m="30" />
    <route name="3-4-5-9-10-17" edges="3to4 3to4.pocket 4to5 4to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to17" share="0.0001066598" depart_m="30" />
    <route name="3-4-5-9-10-17-16" edges="3to4 3to4.pocket 4to5 4to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to17 10to17.pocket 17to16" share="1.422131e-05" depart_m="30" />
    <route name="3-4-11" edges="3to4 3to4.pocket 4to11" share="0.0008319468" depart_m="30" />
    <route name="3-4-11-10" edges="3to4 3to4.pocket 4to11 4to11.pocket 11to10" share="0.0004991681" depart_m="30" />
    <route name="3-4-11-10-9" edges="3to4 3to4.pocket 4to11 4to11.pocket 11to10 11to10.pocket 10to9" share="6.93289e-06" depart_m="30" />
    <route name="3-4-11-10-9-8" edges="3to4 3to4.pocket 4to11 4to11.pocket 11to10 11to10.pocket 10to9 10to9.pocket 9to8" share="1.386578e-05" depart_m="30" />
    <route name="3-4-11-10-9-8-7" edges="3to4 3to4.pocket 4to11 4to11.pocket 11to10 11to10.pocket 10to9 10to9.pocket 9to8 9to8.pocket 8to7" share="6.93289e-06" depart_m="30" />
    <route name="3-4-11-10-15" edges="3to4 3to4.pocket 4to11 4to11.pocket 11to10 11to10.pocket 10to15" share="0.0001178591" depart_m="30" />
    <route name="3-4-11-10-15-22" edges="3to4 3to4.pocket 4to11 4to11.pocket 11to10 11to10.pocket 10to15 10to15.pocket 15to22" share="9.787609e-05" depart_m="30" />
    <route name="3-4-11-10-16" edges="3to4 3to4.pocket 4to11 4to11.pocket 11to10 11to10.pocket 10to16" share="0.0003270902" depart_m="30" />
    <route name="3-4-11-10-16-17" edges="3to4 3to4.pocket 4to11 4to11.pocket 11to10 11to10.pocket 10to16 10to16.pocket 16to17" share="1.422131e-05" depart_m="30" />
    <route name="3-4-11-10-16-18-7" edges="3to4 3to4.pocket 4to11 4to11.pocket 11to10 11to10.pocket 10to16 10to16.pocket 16to18 16to18.pocket 18to7" share="6.93289e-06" depart_m="30" />
    <route name="3-4-11-10-17" edges="3to4 3to4.pocket 4to11 4to11.pocket 11to10 11to10.pocket 10to17" share="0.0001564344" depart_m="30" />
    <route name="3-4-11-14" edges="3to4 3to4.pocket 4to11 4to11.pocket 11to14" share="0.0002703827" depart_m="30" />
    <route name="3-4-11-14-15" edges="3to4 3to4.pocket 4to11 4to11.pocket 11to14 11to14.pocket 14to15" share="6.239601e-05" depart_m="30" />
    <route name="3-4-11-14-15-22" edges="3to4 3to4.pocket 4to11 4to11.pocket 11to14 11to14.pocket 14to15 14to15.pocket 15to22" share="6.525073e-05" depart_m="30" />
    <route name="3-4-11-14-23" edges="3to4 3to4.pocket 4to11 4to11.pocket 11to14 11to14.pocket 14to23" share="0.0002703827" depart_m="30" />
    <route name="3-12" edges="3to12" share="0.0005546312" depart_m="30" />
    <route name="3-12-11-14" edges="3to12 3to12.pocket 12to11 12to11.pocket 11to14" share="6.93289e-06" depart_m="30" />
    <route name="3-12-11-14-23" edges="3to12 3to12.pocket 12to11 12to11.pocket 11to14 11to14.pocket 14to23" share="6.93289e-06" depart_m="30" />
    <route name="3-12-13" edges="3to12 3to12.pocket 12to13" share="0.0002773156" depart_m="30" />
    <route name="4-3" edges="4to3" share="0.0005546312" depart_m="30" />
    <route name="4-3-1" edges="4to3 4to3.pocket 3to1" share="0.001386578" depart_m="30" />
    <route name="4-3-12" edges="4to3 4to3.pocket 3to12" share="0.0002911814" depart_m="30" />
    <route name="4-3-12-13" edges="4to3 4to3.pocket 3to12 3to12.pocket 12to13" share="0.0002079867" depart_m="30" />
    <route name="4-5" edges="4to5" share="0.001386578" depart_m="30" />
    <route name="4-5-6" edges="4to5 4to5.pocket 5to6" share="0.001109262" depart_m="30" />
    <route name="4-5-6-2" edges="4to5 4to5.pocket 5to6 5to6.pocket 6to2" share="0.0005546312" depart_m="30" />
    <route name="4-5-9" edges="4to5 4to5.pocket 5to9" share="0.001941209" depart_m="30" />
    <route name="4-5-9-8" edges="4to5 4to5.pocket 5to9 5to9.pocket 9to8" share="0.001892679" depart_m="30" />
    <route name="4-5-9-8-7" edges="4to5 4to5.pocket 5to9 5to9.pocket 9to8 9to8.pocket 8to7" share="0.00108082" depart_m="30" />
    <route name="4-5-9-10" edges="4to5 4to5.pocket 5to9 5to9.pocket 9to10" share="0.001331115" depart_m="30" />
    <route name="4-5-9-10-15" edges="4to5 4to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to15" share="0.0004853023" depart_m="30" />
    <route name="4-5-9-10-15-22" edges="4to5 4to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to15 10to15.pocket 15to22" share="0.0004567551" depart_m="30" />
    <route name="4-5-9-10-15-22-21" edges="4to5 4to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to15 10to15.pocket 15to22 15to22.pocket 22to21" share="0.0002283775" depart_m="30" />
    <route name="4-5-9-10-16" edges="4to5 4to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to16" share="0.0008532787" depart_m="30" />
    <route name="4-5-9-10-16-18" edges="4to5 4to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to16 10to16.pocket 16to18" share="0.0001066598" depart_m="30" />
    <route name="4-5-9-10-17" edges="4to5 4to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to17" share="0.0005332992" depart_m="30" />
    <route name="4-5-9-10-17-16" edges="4to5 4to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to17 10to17.pocket 17to16" share="5.688525e-05" depart_m="30" />
    <route name="4-5-9-10-17-16-18" edges="4to5 4to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to17 10to17.pocket 17to16 17to16.pocket 16to18" share="7.110656e-06" depart_m="30" />
    <route name="4-5-9-10-17-19" edges="4to5 4to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to17 10to17.pocket 17to19" share="0.0002016841" depart_m="30" />
    <route name="4-5-9-10-17-19-20" edges="4to5 4to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to17 10to17.pocket 17to19 17to19.pocket 19to20" share="0.0003199795" depart_m="30" />
    <route name="4-11" edges="4to11" share="0.003882418" depart_m="30" />
    <route name="4-11-10" edges="4to11 4to11.pocket 11to10" share="0.001996672" depart_m="30" />
    <route name="4-11-10-9-8" edges="4to11 4to11.pocket 11to10 11to10.pocket 10to9 10to9.pocket 9to8" share="4.853023e-05" depart_m="30" />
    <route name="4-11-10-9-8-7" edges="4to11 4to11.pocket 11to10 11to10.pocket 10to9 10to9.pocket 9to8 9to8.pocket 8to7" share="2.844262e-05" depart_m="30" />
    <route name="4-11-10-15" edges="4to11 4to11.pocket 11to10 11to10.pocket 10to15" share="0.0005892956" depart_m="30" />
    <route name="4-11-10-15-19" edges="4to11 4to11.pocket 11to10 11to10.pocket 10to15 10to15.pocket 15to19" share="6.722802e-05" depart_m="30" />
    <route name="4-11-10-15-22" edges="4to11 4to11.pocket 11to10 11to10.pocket 10to15 10to15.pocket 15to22" share="0.0003915044" depart_m="30" />
    <route name="4-11-10-15-22-20" edges="4to11 4to11.pocket 11to10 11to10.pocket 10to15 10to15.pocket 15to22 15to22.pocket 22to20" share="0.0001279918" depart_m="30" />
    <route name="4-11-10-15-22-21" edges="4to11 4to11.pocket 11to10 11to10.pocket 10to15 10to15.pocket 15to22 15to22.pocket 22to21" share="0.0001957522" depart_m="30" />
    <route name="4-11-10-16" edges="4to11 4to11.pocket 11to10 11to10.pocket 10to16" share="0.001308361" depart_m="30" />
    <route name="4-11-10-16-17" edges="4to11 4to11.pocket 11to10 11to10.pocket 10to16 10to16.pocket 16to17" share="7.110656e-05" depart_m="30" />
    <route name="4-11-10-16-18" edges="4to11 4to11.pocket 11to10 11to10.pocket 10to16 10to16.pocket 16to18" share="0.0001635451" depart_m="30" />
    <route name="4-11-10-17" edges="4to11 4to11.pocket 11to10 11to10.pocket 10to17" share="0.0007821722" depart_m="30" />
    <route name="4-11-10-17-19" edges="4to11 4to11.pocket 11to10 11to10.pocket 10to17 10to17.pocket 17to19" share="0.0002857191" depart_m="30" />
    <route name="4-11-10-17-19-20" edges="4to11 4to11.pocket 11to10 11to10.pocket 10to17 10to17.pocket 17to19 17to19.pocket 19to20" share="0.0003839754" depart_m="30" />
    <route name="4-11-12" edges="4to11 4to11.pocket 11to12" share="0.001372712" depart_m="30" />
    <route name="4-11-12-13" edges="4to11 4to11.pocket 11to12 11to12.pocket 12to13" share="0.0007071547" depart_m="30" />
    <route name="4-11-14" edges="4to11 4to11.pocket 11to14" share="0.001386578" depart_m="30" />
    <route name="4-11-14-15" edges="4to11 4to11.pocket 11to14 11to14.pocket 14to15" share="0.00031198" depart_m="30" />
    <route name="4-11-14-15-22" edges="4to11 4to11.pocket 11to14 11to14.pocket 14to15 14to15.pocket 15to22" share="0.0002610029" depart_m="30" />
    <route name="4-11-14-15-22-21" edges="4to11 4to11.pocket 11to14 11to14.pocket 14to15 14to15.pocket 15to22 15to22.pocket 22to21" share="0.0001305015" depart_m="30" />
    <route name="4-11-14-23" edges="4to11 4to11.pocket 11to14 11to14.pocket 14to23" share="0.001386578" depart_m="30" />
    <route name="4-11-14-23-24" edges="4to11 4to11.pocket 11to14 11to14.pocket 14to23 14to23.pocket 23to24" share="0.0005546312" depart_m="30" />
    <route name="4-11-14-23-24-13" edges="4to11 4to11.pocket 11to14 11to14.pocket 14to23 14to23.pocket 23to24 23to24.pocket 24to13" share="0.0007487521" depart_m="30" />
    <route name="5-4" edges="5to4" share="0.001386578" depart_m="30" />
    <route name="5-4-3" edges="5to4 5to4.pocket 4to3" share="0.0002773156" depart_m="30" />
    <route name="5-4-3-1" edges="5to4 5to4.pocket 4to3 4to3.pocket 3to1" share="0.0004298392" depart_m="30" />
    <route name="5-4-3-12" edges="5to4 5to4.pocket 4to3 4to3.pocket 3to12" share="6.93289e-05" depart_m="30" />
    <route name="5-4-11" edges="5to4 5to4.pocket 4to11" share="0.0006239601" depart_m="30" />
    <route name="5-4-11-12" edges="5to4 5to4.pocket 4to11 4to11.pocket 11to12" share="0.0002218525" depart_m="30" />
    <route name="5-4-11-14" edges="5to4 5to4.pocket 4to11 4to11.pocket 11to14" share="9.706045e-05" depart_m="30" />
    <route name="5-4-11-14-23" edges="5to4 5to4.pocket 4to11 4to11.pocket 11to14 11to14.pocket 14to23" share="0.0001049302" depart_m="30" />
    <route name="5-6" edges="5to6" share="0.0005546312" depart_m="30" />
    <route name="5-6-2" edges="5to6 5to6.pocket 6to2" share="0.0002773156" depart_m="30" />
    <route name="5-6-2-1" edges="5to6 5to6.pocket 6to2 6to2.pocket 2to1" share="0.000124792" depart_m="30" />
    <route name="5-9" edges="5to9" share="0.002218525" depart_m="30" />
    <route name="5-9-8" edges="5to9 5to9.pocket 9to8" share="0.001386578" depart_m="30" />
    <route name="5-9-8-7" edges="5to9 5to9.pocket 9to8 9to8.pocket 8to7" share="0.0005546312" depart_m="30" />
    <route name="5-9-10" edges="5to9 5to9.pocket 9to10" share="0.002773156" depart_m="30" />
    <route name="5-9-10-11" edges="5to9 5to9.pocket 9to10 9to10.pocket 10to11" share="0.0007626179" depart_m="30" />
    <route name="5-9-10-11-12" edges="5to9 5to9.pocket 9to10 9to10.pocket 10to11 10to11.pocket 11to12" share="0.0002634498" depart_m="30" />
    <route name="5-9-10-11-12-13" edges="5to9 5to9.pocket 9to10 9to10.pocket 10to11 10to11.pocket 11to12 11to12.pocket 12to13" share="0.0001386578" depart_m="30" />
    <route name="5-9-10-11-14" edges="5to9 5to9.pocket 9to10 9to10.pocket 10to11 10to11.pocket 11to14" share="0.000124792" depart_m="30" />
    <route name="5-9-10-11-14-23" edges="5to9 5to9.pocket 9to10 9to10.pocket 10to11 10to11.pocket 11to14 11to14.pocket 14to23" share="0.0001124252" depart_m="30" />
    <route name="5-9-10-11-14-23-24-13" edges="5to9 5to9.pocket 9to10 9to10.pocket 10to11 10to11.pocket 11to14 11to14.pocket 14to23 14to23.pocket 23to24 23to24.pocket 24to13" share="0.0001188495" depart_m="30" />
    <route name="5-9-10-15" edges="5to9 5to9.pocket 9to10 9to10.pocket 10to15" share="0.0005546312" depart_m="30" />
    <route name="5-9-10-15-14" edges="5to9 5to9.pocket 9to10 9to10.pocket 10to15 10to15.pocket 15to14" share="5.546312e-05" depart_m="30" />
    <route name="5-9-10-15-19" edges="5to9 5to9.pocket 9to10 9to10.pocket 10to15 10to15.pocket 15to19" share="4.159734e-05" depart_m="30" />
    <route name="5-9-10-15-19-20" edges="5to9 5to9.pocket 9to10 9to10.pocket 10to15 10to15.pocket 15to19 15to19.pocket 19to20" share="3.747508e-05" depart_m="30" />
    <route name="5-9-10-15-22" edges="5to9 5to9.pocket 9to10 9to10.pocket 10to15 10to15.pocket 15to22" share="0.0005546312" depart_m="30" />
    <route name="5-9-10-15-22-20" edges="5to9 5to9.pocket 9to10 9to10.pocket 10to15 10to15.pocket 15to22 15to22.pocket 22to20" share="5.996013e-05" depart_m="30" />
    <route name="5-9-10-15-22-21" edges="5to9 5to9.pocket 9to10 9to10.pocket 10to15 10to15.pocket 15to22 15to22.pocket 22to21" share="0.0002773156" depart_m="30" />
    <route name="5-9-10-15-22-21-24-13" edges="5to9 5to9.pocket 9to10 9to10.pocket 10to15 10to15.pocket 15to22 15to22.pocket 22to21 22to21.pocket 21to24 21to24.pocket 24to13" share="0.0002971238" depart_m="30" />
    <route name="5-9-10-15-22-23" edges="5to9 5to9.pocket 9to10 9to10.pocket 10to15 10to15.pocket 15to22 15to22.pocket 22to23" share="5.996013e-05" depart_m="30" />
    <route name="5-9-10-16" edges="5to9 5to9.pocket 9to10 9to10.pocket 10to16" share="0.001317249" depart_m="30" />
    <route name="5-9-10-16-17" edges="5to9 5to9.pocket 9to10 9to10.pocket 10to16 10to16.pocket 16to17" share="4.159734e-05" depart_m="30" />
    <route name="5-9-10-16-17-19" edges="5to9 5to9.pocket 9to10 9to10.pocket 10to16 10to16.pocket 16to17 16to17.pocket 17to19" share="2.079867e-05" depart_m="30" />
    <route name="5-9-10-17" edges="5to9 5to9.pocket 9to10 9to10.pocket 10to17" share="0.0005130338" depart_m="30" />
    <route name="5-9-10-17-16" edges="5to9 5to9.pocket 9to10 9to10.pocket 10to17 10to17.pocket 17to16" share="6.93289e-05" depart_m="30" />
    <route name="5-9-10-17-19" edges="5to9 5to9.pocket 9to10 9to10.pocket 10to17 10to17.pocket 17to19" share="0.0002149196" depart_m="30" />
    <route name="5-9-10-17-19-20" edges="5to9 5to9.pocket 9to10 9to10.pocket 10to17 10to17.pocket 17to19 17to19.pocket 19to20" share="0.0001798804" depart_m="30" />
    <route name="6-2" edges="6to2" share="0.001109262" depart_m="30" />
    <route name="6-2-1" edges="6to2 6to2.pocket 2to1" share="0.0008319468" depart_m="30" />
    <route name="6-5" edges="6to5" share="0.0005546312" depart_m="30" />
    <route name="6-5-4" edges="6to5 6to5.pocket 5to4" share="0.001109262" depart_m="30" />
    <route name="6-5-4-3" edges="6to5 6to5.pocket 5to4 5to4.pocket 4to3" share="0.0008319468" depart_m="30" />
    <route name="6-5-4-11" edges="6to5 6to5.pocket 5to4 5to4.pocket 4to11" share="0.0004086756" depart_m="30" />
    <route name="6-5-4-11-12" edges="6to5 6to5.pocket 5to4 5to4.pocket 4to11 4to11.pocket 11to12" share="0.0002060059" depart_m="30" />
    <route name="6-5-4-11-12-13" edges="6to5 6to5.pocket 5to4 5to4.pocket 4to11 4to11.pocket 11to12 11to12.pocket 12to13" share="0.000158466" depart_m="30" />
    <route name="6-5-4-11-14" edges="6to5 6to5.pocket 5to4 5to4.pocket 4to11 4to11.pocket 11to14" share="9.562606e-05" depart_m="30" />
    <route name="6-5-4-11-14-23" edges="6to5 6to5.pocket 5to4 5to4.pocket 4to11 4to11.pocket 11to14 11to14.pocket 14to23" share="0.0001027095" depart_m="30" />
    <route name="6-5-9" edges="6to5 6to5.pocket 5to9" share="0.0007487521" depart_m="30" />
    <route name="6-5-9-10" edges="6to5 6to5.pocket 5to9 5to9.pocket 9to10" share="0.001535902" depart_m="30" />
    <route name="6-5-9-10-11" edges="6to5 6to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to11" share="0.0004670578" depart_m="30" />
    <route name="6-5-9-10-11-12" edges="6to5 6to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to11 10to11.pocket 11to12" share="0.0002376991" depart_m="30" />
    <route name="6-5-9-10-11-14" edges="6to5 6to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to11 10to11.pocket 11to14" share="0.0001243139" depart_m="30" />
    <route name="6-5-9-10-11-14-23" edges="6to5 6to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to11 10to11.pocket 11to14 11to14.pocket 14to23" share="0.0001129804" depart_m="30" />
    <route name="6-5-9-10-11-14-23-24" edges="6to5 6to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to11 10to11.pocket 11to14 11to14.pocket 14to23 14to23.pocket 23to24" share="6.162569e-05" depart_m="30" />
    <route name="6-5-9-10-15" edges="6to5 6to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to15" share="0.0003839754" depart_m="30" />
    <route name="6-5-9-10-15-22" edges="6to5 6to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to15 10to15.pocket 15to22" share="0.0003839754" depart_m="30" />
    <route name="6-5-9-10-15-22-21" edges="6to5 6to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to15 10to15.pocket 15to22 15to22.pocket 22to21" share="0.0001777664" depart_m="30" />
    <route name="6-5-9-10-15-22-21-24" edges="6to5 6to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to15 10to15.pocket 15to22 15to22.pocket 22to21 22to21.pocket 21to24" share="0.0001437933" depart_m="30" />
    <route name="6-5-9-10-15-22-21-24-13" edges="6to5 6to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to15 10to15.pocket 15to22 15to22.pocket 22to21 22to21.pocket 21to24 21to24.pocket 24to13" share="0.0002641101" depart_m="30" />
    <route name="6-5-9-10-15-22-23" edges="6to5 6to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to15 10to15.pocket 15to22 15to22.pocket 22to23" share="6.162569e-05" depart_m="30" />
    <route name="6-5-9-10-17-19-20" edges="6to5 6to5.pocket 5to9 5to9.pocket 9to10 9to10.pocket 10to17 10to17.pocket 17to19 17to19.pocket 19to20" share="2.189334e-05" depart_m="30" />
    <route name="6-8" edges="6to8" share="0.002218525" depart_m="30" />
    <route name="6-8-7" edges="6to8 6to8.pocket 8to7" share="0.001109262" depart_m="30" />
    <route name="6-8-7-18" edges="6to8 6to8.pocket 8to7 8to7.pocket 7to18" share="9.012757e-05" depart_m="30" />
    <route name="6-8-7-18-20" edges="6to8 6to8.pocket 8to7 8to7.pocket 7to18 7to18.pocket 18to20" share="2.189334e-05" depart_m="30" />
    <route name="6-8-9" edges="6to8 6to8.pocket 8to9" share="0.0003605103" depart_m="30" />
    <route name="6-8-9-10" edges="6to8 6to8.pocket 8to9 8to9.pocket 9to10" share="0.0006257377" depart_m="30" />
    <route name="6-8-9-10-11" edges="6to8 6to8.pocket 8to9 8to9.pocket 9to10 9to10.pocket 10to11" share="0.0002335289" depart_m="30" />
    <route name="6-8-9-10-11-12" edges="6to8 6to8.pocket 8to9 8to9.pocket 9to10 9to10.pocket 10to11 10to11.pocket 11to12" share="0.0001109262" depart_m="30" />
    <route name="6-8-9-10-11-14" edges="6to8 6to8.pocket 8to9 8to9.pocket 9to10 9to10.pocket 10to11 10to11.pocket 11to14" share="5.737564e-05" depart_m="30" />
    <route name="6-8-9-10-15" edges="6to8 6to8.pocket 8to9 8to9.pocket 9to10 9to10.pocket 10to15" share="0.0001564344" depart_m="30" />
    <route name="6-8-9-10-15-22" edges="6to8 6to8.pocket 8to9 8to9.pocket 9to10 9to10.pocket 10to15 10to15.pocket 15to22" share="0.0001564344" depart_m="30" />
    <route name="6-8-9-10-15-22-21" edges="6to8 6to8.pocket 8to9 8to9.pocket 9to10 9to10.pocket 10to15 10to15.pocket 15to22 15to22.pocket 22to21" share="7.110656e-05" depart_m="30" />
    <route name="6-8-9-10-15-22-21-24" edges="6to8 6to8.pocket 8to9 8to9.pocket 9to10 9to10.pocket 10to15 10to15.pocket 15to22 15to22.pocket 22to21 22to21.pocket 21to24" share="7.189663e-05" depart_m="30" />
    <route name="6-8-9-10-15-22-21-24-13" edges="6to8 6to8.pocket 8to9 8to9.pocket 9to10 9to10.pocket 10to15 10to15.pocket 15to22 15to22.pocket 22to21 22to21.pocket 21to24 21to24.pocket 24to13" share="0.000132055" depart_m="30" />
    <route name="6-8-16" edges="6to8 6to8.pocket 8to16" share="0.00249584" depart_m="30" />
    <route name="6-8-16-10" edges="6to8 6to8.pocket 8to16 8to16.pocket 16to10" share="5.688525e-05" depart_m="30" />
    <route name="6-8-16-17" edges="6to8 6to8.pocket 8to16 8to16.pocket 16to17" share="0.001386578" depart_m="30" />
    <route name="6-8-16-17-19" edges="6to8 6to8.pocket 8to16 8to16.pocket 16to17 16to17.pocket 17to19" share="0.0005546312" depart_m="30" />
    <route name="6-8-16-17-19-15" edges="6to8 6to8.pocket 8to16 8to16.pocket 16to17 16to17.pocket 17to19 17to19.pocket 19to15" share="1.422131e-05" depart_m="30" />
    <route name="6-8-16-17-19-20" edges="6to8 6to8.pocket 8to16 8to16.pocket 16to17 16to17.pocket 17to19 17to19.pocket 19to20" share="0.0007881601" depart_m="30" />
    <route name="6-8-16-17-19-20-21" edges="6to8 6to8.pocket 8to16 8to16.pocket 16to17 16to17.pocket 17to19 17to19.pocket 19to20 19to20.pocket 20to21" share="2.844262e-05" depart_m="30" />
    <route name="6-8-16-17-19-20-22" edges="6to8 6to8.pocket 8to16 8to16.pocket 16to17 16to17.pocket 17to19 17to19.pocket 19to20 19to20.pocket 20to22" share="1.422131e-05" depart_m="30" />
    <route name="6-8-16-18" edges="6to8 6to8.pocket 8to16 8to16.pocket 16to18" share="0.000187188" depart_m="30" />
    <route name="7-8" edges="7to8" share="0.002773156" depart_m="30" />
    <route name="7-8-6" edges="7to8 7to8.pocket 8to6" share="0.001109262" depart_m="30" />
    <route name="7-8-6-2" edges="7to8 7to8.pocket 8to6 8to6.pocket 6to2" share="0.0005546312" depart_m="30" />
    <route name="7-8-6-2-1" edges="7to8 7to8.pocket 8to6 8to6.pocket 6to2 6to2.pocket 2to1" share="0.001351025" depart_m="30" />
    <route name="7-8-6-5-4-3" edges="7to8 7to8.pocket 8to6 8to6.pocket 6to5 6to5.pocket 5to4 5to4.pocket 4to3" share="2.133197e-05" depart_m="30" />
    <route name="7-8-9" edges="7to8 7to8.pocket 8to9" share="0.001663894" depart_m="30" />
    <route name="7-8-9-5" edges="7to8 7to8.pocket 8to9 8to9.pocket 9to5" share="0.0005546312" depart_m="30" />
    <route name="7-8-9-5-4" edges="7to8 7to8.pocket 8to9 8to9.pocket 9to5 9to5.pocket 5to4" share="0.001047637" depart_m="30" />
    <route name="7-8-9-5-4-3" edges="7to8 7to8.pocket 8to9 8to9.pocket 9to5 9to5.pocket 5to4 5to4.pocket 4to3" share="0.0002417623" depart_m="30" />
    <route name="7-8-9-5-4-3-1" edges="7to8 7to8.pocket 8to9 8to9.pocket 9to5 9to5.pocket 5to4 5to4.pocket 4to3 4to3.pocket 3to1" share="3.555328e-05" depart_m="30" />
    <route name="7-8-9-10" edges="7to8 7to8.pocket 8to9 8to9.pocket 9to10" share="0.004323279" depart_m="30" />
    <route name="7-8-9-10-11" edges="7to8 7to8.pocket 8to9 8to9.pocket 9to10 9to10.pocket 10to11" share="0.001137705" depart_m="30" />
    <route name="7-8-9-10-11-4" edges="7to8 7to8.pocket 8to9 8to9.pocket 9to10 9to10.pocket 10to11 10to11.pocket 11to4" share="6.162569e-05" depart_m="30" />
    <route name="7-8-9-10-11-4-3" edges="7to8 7to8.pocket 8to9 8to9.pocket 9to10 9to10.pocket 10to11 10to11.pocket 11to4 11to4.pocket 4to3" share="1.422131e-05" depart_m="30" />
    <route name="7-8-9-10-11-12" edges="7to8 7to8.pocket 8to9 8to9.pocket 9to10 9to10.pocket 10to11 10to11.pocket 11to12" share="0.001592787" depart_m="30" />
    <route name="7-8-9-10-11-12-13" edges="7to8 7to8.pocket 8to9 8to9.pocket 9to10 9to10.pocket 10to11 10to11.pocket 11to12 11to12.pocket 12to13" share="0.0001901593" depart_m="30" />
    <route name="7-8-9-10-11-14" edges="7to8 7to8.pocket 8to9 8to9.pocket 9to10 9to10.pocket 10to11 10to11.pocket 11to14" share="0.0003169321" depart_m="30" />
    <route name="7-8-9-10-11-14-23" edges="7to8 7to8.pocket 8to9 8to9.pocket 9to10 9to10.pocket 10to11 10to11.pocket 11to14 11to14.pocket 14to23" share="0.0001680701" depart_m="30" />
    <route name="7-8-9-10-15" edges="7to8 7to8.pocket 8to9 8to9.pocket 9to10 9to10.pocket 10to15" share="0.001161727" depart_m="30" />
    <route name="7-8-9-10-15-14" edges="7to8 7to8.pocket 8to9 8to9.pocket 9to10 9to10.pocket 10to15 10to15.pocket 15to14" share="0.0001901593" depart_m="30" />
    <route name="7-8-9-10-15-14-23" edges="7to8 7to8.pocket 8to9 8to9.pocket 9to10 9to10.pocket 10to15 10to15.pocket 15to14 15to14.pocket 14to23" share="0.000117649" depart_m="30" />
    <route name="7-8-9-10-15-22" edges="7to8 7to8.pocket 8to9 8to9.pocket 9to10 9to10.pocket 10to15 10to15.pocket 15to22" share="0.0005246511" depart_m="30" />
    <route name="7-8-9-10-15-22-21" edges="7to8 7to8.pocket 8to9 8to9.pocket 9to10 9to10.pocket 10to15 10to15.pocket 15to22 15to22.pocket 22to21" share="7.703211e-05" depart_m="30" />
    <route name="7-8-9-10-15-22-21-24" edges="7to8 7to8.pocket 8to9 8to9.pocket 9to10 9to10.pocket 10to15 10to15.pocket 15to22 15to22.pocket 22to21 22to21.pocket 21to24" share="3.169321e-05" depart_m="30" />
    <route name="7-8-9-10-15-22-21-24-13" edges="7to8 7to8.pocket 8to9 8to9.pocket 9to10 9to10.pocket 10to15 10to15.pocket 15to22 15to22.pocket 22to21 22to21.pocket 21to24 21to24.pocket 24to13" share="0.0001267728" depart_m="30" />
    <route name="7-8-16" edges="7to8 7to8.pocket 8to16" share="0.00213533" depart_m="30" />
    <route name="7-8-16-10" edges="7to8 7to8.pocket 8to16 8to16.pocket 16to10" share="0.0004053074" depart_m="30" />
    <route name="7-8-16-10-11" edges="7to8 7to8.pocket 8to16 8to16.pocket 16to10 16to10.pocket 10to11" share="0.0001066598" depart_m="30" />
    <route name="7-8-16-10-11-12" edges="7to8 7to8.pocket 8to16 8to16.pocket 16to10 16to10.pocket 10to11 10to11.pocket 11to12" share="0.0001493238" depart_m="30" />
    <route name="7-8-16-10-11-14" edges="7to8 7to8.pocket 8to16 8to16.pocket 16to10 16to10.pocket 10to11 10to11.pocket 11to14" share="4.753981e-05" depart_m="30" />
    <route name="7-8-16-10-15-22" edges="7to8 7to8.pocket 8to16 8to16.pocket 16to10 16to10.pocket 10to15 10to15.pocket 15to22" share="7.495016e-05" depart_m="30" />
    <route name="7-8-16-17" edges="7to8 7to8.pocket 8to16 8to16.pocket 16to17" share="0.001525236" depart_m="30" />
    <route name="7-8-16-17-19" edges="7to8 7to8.pocket 8to16 8to16.pocket 16to17 16to17.pocket 17to19" share="0.0006100943" depart_m="30" />
    <route name="7-8-16-17-19-20-21" edges="7to8 7to8.pocket 8to16 8to16.pocket 16to17 16to17.pocket 17to19 17to19.pocket 19to20 19to20.pocket 20to21" share="3.081284e-05" depart_m="30" />
    <route name="7-8-16-17-19-20-21-24" edges="7to8 7to8.pocket 8to16 8to16.pocket 16to17 16to17.pocket 17to19 17to19.pocket 19to20 19to20.pocket 20to21 20to21.pocket 21to24" share="1.58466e-05" depart_m="30" />
    <route name="7-18" edges="7to18" share="0.0005546312" depart_m="30" />
    <route name="7-18-16" edges="7to18 7to18.pocket 18to16" share="0.001747088" depart_m="30" />
    <route name="7-18-16-10" edges="7to18 7to18.pocket 18to16 18to16.pocket 16to10" share="0.0005404099" depart_m="30" />
    <route name="7-18-16-10-11" edges="7to18 7to18.pocket 18to16 18to16.pocket 16to10 16to10.pocket 10to11" share="0.0001422131" depart_m="30" />
    <route name="7-18-16-10-11-12" edges="7to18 7to18.pocket 18to16 18to16.pocket 16to10 16to10.pocket 10to11 10to11.pocket 11to12" share="0.0001990984" depart_m="30" />
    <route name="7-18-16-10-15" edges="7to18 7to18.pocket 18to16 18to16.pocket 16to10 16to10.pocket 10to15" share="0.0001124252" depart_m="30" />
    <route name="7-18-16-17" edges="7to18 7to18.pocket 18to16 18to16.pocket 16to17" share="0.00124792" depart_m="30" />
    <route name="7-18-16-17-19" edges="7to18 7to18.pocket 18to16 18to16.pocket 16to17 16to17.pocket 17to19" share="0.0004991681" depart_m="30" />
    <route name="7-18-16-17-19-15" edges="7to18 7to18.pocket 18to16 18to16.pocket 16to17 16to17.pocket 17to19 17to19.pocket 19to15" share="0.0001124252" depart_m="30" />
    <route name="7-18-20" edges="7to18 7to18.pocket 18to20" share="0.001386578" depart_m="30" />
    <route name="7-18-20-21" edges="7to18 7to18.pocket 18to20 18to20.pocket 20to21" share="0.0004467862" depart_m="30" />
    <route name="7-18-20-21-24" edges="7to18 7to18.pocket 18to20 18to20.pocket 20to21 20to21.pocket 21to24" share="0.0002297758" depart_m="30" />
    <route name="7-18-20-21-24-13" edges="7to18 7to18.pocket 18to20 18to20.pocket 20to21 20to21.pocket 21to24 21to24.pocket 24to13" share="0.0007923302" depart_m="30" />
    <route name="7-18-20-22" edges="7to18 7to18.pocket 18to20 18to20.pocket 20to22" share="0.0007869767" depart_m="30" />
    <route name="7-18-20-22-23" edges="7to18 7to18.pocket 18to20 18to20.pocket 20to22 20to22.pocket 22to23" share="0.0002689121" depart_m="30" />
    <route name="8-6" edges="8to6" share="0.002218525" depart_m="30" />
    <route name="8-6-2" edges="8to6 8to6.pocket 6to2" share="0.001109262" depart_m="30" />
    <route name="8-6-2-1" edges="8to6 8to6.pocket 6to2 6to2.pocket 2to1" share="0.002218525" depart_m="30" />
    <route name="8-6-5-4-3" edges="8to6 8to6.pocket 6to5 6to5.pocket 5to4 5to4.pocket 4to3" share="4.159734e-05" depart_m="30" />
    <route name="8-7" edges="8to7" share="0.002773156" depart_m="30" />
    <route name="8-7-18" edges="8to7 8to7.pocket 7to18" share="0.0002703827" depart_m="30" />
    <route name="8-9" edges="8to9" share="0.002218525" depart_m="30" />
    <route name="8-9-5" edges="8to9 8to9.pocket 9to5" share="0.001386578" depart_m="30" />
    <route name="8-9-5-4" edges="8to9 8to9.pocket 9to5 9to5.pocket 5to4" share="0.001836279" depart_m="30" />
    <route name="8-9-5-4-3" edges="8to9 8to9.pocket 9to5 9to5.pocket 5to4 5to4.pocket 4to3" share="0.0004853023" depart_m="30" />
    <route name="8-9-10" edges="8to9 8to9.pocket 9to10" share="0.004437049" depart_m="30" />
    <route name="8-9-10-11" edges="8to9 8to9.pocket 9to10 9to10.pocket 10to11" share="0.001990984" depart_m="30" />
    <route name="8-9-10-11-4" edges="8to9 8to9.pocket 9to10 9to10.pocket 10to11 10to11.pocket 11to4" share="0.0001049302" depart_m="30" />
    <route name="8-9-10-11-4-3" edges="8to9 8to9.pocket 9to10 9to10.pocket 10to11 10to11.pocket 11to4 11to4.pocket 4to3" share="2.773156e-05" depart_m="30" />
    <route name="8-9-10-11-12" edges="8to9 8to9.pocket 9to10 9to10.pocket 10to11 10to11.pocket 11to12" share="0.001455907" depart_m="30" />
    <route name="8-9-10-11-12-13" edges="8to9 8to9.pocket 9to10 9to10.pocket 10to11 10to11.pocket 11to12 11to12.pocket 12to13" share="0.0005546312" depart_m="30" />
    <route name="8-9-10-11-14" edges="8to9 8to9.pocket 9to10 9to10.pocket 10to11 10to11.pocket 11to14" share="0.0006713956" depart_m="30" />
    <route name="8-9-10-11-14-23" edges="8to9 8to9.pocket 9to10 9to10.pocket 10to11 10to11.pocket 11to14 11to14.pocket 14to23" share="0.0004893804" depart_m="30" />
    <route name="8-9-10-11-14-23-24" edges="8to9 8to9.pocket 9to10 9to10.pocket 10to11 10to11.pocket 11to14 11to14.pocket 14to23 14to23.pocket 23to24" share="0.0001267728" depart_m="30" />
    <route name="8-9-10-11-14-23-24-13" edges="8to9 8to9.pocket 9to10 9to10.pocket 10to11 10to11.pocket 11to14 11to14.pocket 14to23 14to23.pocket 23to24 23to24.pocket 24to13" share="0.0003327787" depart_m="30" />
    <route name="8-9-10-15" edges="8to9 8to9.pocket 9to10 9to10.pocket 10to15" share="0.001455907" depart_m="30" />
    <route name="8-9-10-15-14" edges="8to9 8to9.pocket 9to10 9to10.pocket 10to15 10to15.pocket 15to14" share="0.0003502934" depart_m="30" />
    <route name="8-9-10-15-14-23" edges="8to9 8to9.pocket 9to10 9to10.pocket 10to15 10to15.pocket 15to14 15to14.pocket 14to23" share="0.0001957522" depart_m="30" />
    <route name="8-9-10-15-22" edges="8to9 8to9.pocket 9to10 9to10.pocket 10to15 10to15.pocket 15to22" share="0.001137705" depart_m="30" />
    <route name="8-9-10-15-22-21" edges="8to9 8to9.pocket 9to10 9to10.pocket 10to15 10to15.pocket 15to22 15to22.pocket 22to21" share="0.0007005867" depart_m="30" />
    <route name="8-9-10-15-22-21-24" edges="8to9 8to9.pocket 9to10 9to10.pocket 10to15 10to15.pocket 15to22 15to22.pocket 22to21 22to21.pocket 21to24" share="0.0002693923" depart_m="30" />
    <route name="8-9-10-15-22-21-24-13" edges="8to9 8to9.pocket 9to10 9to10.pocket 10to15 10to15.pocket 15to22 15to22.pocket 22to21 22to21.pocket 21to24 21to24.pocket 24to13" share="0.0007764836" depart_m="30" />
    <route name="8-9-10-15-22-23" edges="8to9 8to9.pocket 9to10 9to10.pocket 10to15 10to15.pocket 15to22 15to22.pocket 22to23" share="0.0001468141" depart_m="30" />
    <route name="8-16" edges="8to16" share="0.006100943" depart_m="30" />
    <route name="8-16-10-11" edges="8to16 8to16.pocket 16to10 16to10.pocket 10to11" share="0.000227541" depart_m="30" />
    <route name="8-16-10-11-12" edges="8to16 8to16.pocket 16to10 16to10.pocket 10to11 10to11.pocket 11to12" share="0.0001663894" depart_m="30" />
    <route name="8-16-10-11-14" edges="8to16 8to16.pocket 16to10 16to10.pocket 10to11 10to11.pocket 11to14" share="8.757334e-05" depart_m="30" />
    <route name="8-16-10-15" edges="8to16 8to16.pocket 16to10 16to10.pocket 10to15" share="8.319468e-05" depart_m="30" />
    <route name="8-16-10-15-22" edges="8to16 8to16.pocket 16to10 16to10.pocket 10to15 10to15.pocket 15to22" share="7.110656e-05" depart_m="30" />
    <route name="8-16-17" edges="8to16 8to16.pocket 16to17" share="0.003882418" depart_m="30" />
    <route name="8-16-17-10-11-12" edges="8to16 8to16.pocket 16to17 16to17.pocket 17to10 17to10.pocket 10to11 10to11.pocket 11to12" share="4.159734e-05" depart_m="30" />
    <route name="8-16-17-19" edges="8to16 8to16.pocket 16to17 16to17.pocket 17to19" share="0.001941209" depart_m="30" />
    <route name="8-16-17-19-15" edges="8to16 8to16.pocket 16to17 16to17.pocket 17to19 17to19.pocket 19to15" share="0.000124792" depart_m="30" />
    <route name="8-16-17-19-20" edges="8to16 8to16.pocket 16to17 16to17.pocket 17to19 17to19.pocket 19to20" share="0.002431844" depart_m="30" />
    <route name="8-16-17-19-20-21" edges="8to16 8to16.pocket 16to17 16to17.pocket 17to19 17to19.pocket 19to20 19to20.pocket 20to21" share="0.0003502934" depart_m="30" />
    <route name="8-16-17-19-20-21-24" edges="8to16 8to16.pocket 16to17 16to17.pocket 17to19 17to19.pocket 19to20 19to20.pocket 20to21 20to21.pocket 21to24" share="0.000158466" depart_m="30" />
    <route name="8-16-17-19-20-22" edges="8to16 8to16.pocket 16to17 16to17.pocket 17to19 17to19.pocket 19to20 19to20.pocket 20to22" share="0.0001777664" depart_m="30" />
    <route name="8-16-17-19-20-22-21" edges="8to16 8to16.pocket 16to17 16to17.pocket 17to19 17to19.pocket 19to20 19to20.pocket 20to22 20to22.pocket 22to21" share="5.838223e-05" depart_m="30" />
    <route name="8-16-18" edges="8to16 8to16.pocket 16to18" share="0.0005615641" depart_m="30" />
    <route name="8-16-18-20" edges="8to16 8to16.pocket 16to18 16to18.pocket 18to20" share="6.39959e-05" depart_m="30" />
    <route name="9-5" edges="9to5" share="0.002218525" depart_m="30" />
    <route name="9-5-4" edges="9to5 9to5.pocket 5to4" share="0.001941209" depart_m="30" />
    <route name="9-5-4-3" edges="9to5 9to5.pocket 5to4 5to4.pocket 4to3" share="0.0002634498" depart_m="30" />
    <route name="9-5-4-3-1" edges="9to5 9to5.pocket 5to4 5to4.pocket 4to3 4to3.pocket 3to1" share="0.0009954918" depart_m="30" />
    <route name="9-5-6" edges="9to5 9to5.pocket 5to6" share="0.0007487521" depart_m="30" />
    <route name="9-5-6-2" edges="9to5 9to5.pocket 5to6 5to6.pocket 6to2" share="0.000374376" depart_m="30" />
    <route name="9-5-6-2-1" edges="9to5 9to5.pocket 5to6 5to6.pocket 6to2 6to2.pocket 2to1" share="0.0002844262" depart_m="30" />
    <route name="9-8" edges="9to8" share="0.002218525" depart_m="30" />
    <route name="9-8-6" edges="9to8 9to8.pocket 8to6" share="0.0003605103" depart_m="30" />
    <route name="9-8-6-2" edges="9to8 9to8.pocket 8to6 8to6.pocket 6to2" share="0.0001802551" depart_m="30" />
    <route name="9-8-6-2-1" edges="9to8 9to8.pocket 8to6 8to6.pocket 6to2 6to2.pocket 2to1" share="0.0001066598" depart_m="30" />
    <route name="9-8-7" edges="9to8 9to8.pocket 8to7" share="0.001663894" depart_m="30" />
    <route name="9-10" edges="9to10" share="0.007764836" depart_m="30" />
    <route name="9-10-11" edges="9to10 9to10.pocket 10to11" share="0.003882418" depart_m="30" />
    <route name="9-10-11-4-3" edges="9to10 9to10.pocket 10to11 10to11.pocket 11to4 11to4.pocket 4to3" share="1.386578e-05" depart_m="30" />
    <route name="9-10-11-12" edges="9to10 9to10.pocket 10to11 10to11.pocket 11to12" share="0.001663894" depart_m="30" />
    <route name="9-10-11-12-13" edges="9to10 9to10.pocket 10to11 10to11.pocket 11to12 11to12.pocket 12to13" share="0.0005546312" depart_m="30" />
    <route name="9-10-11-14" edges="9to10 9to10.pocket 10to11 10to11.pocket 11to14" share="0.001123128" depart_m="30" />
    <route name="9-10-11-14-23" edges="9to10 9to10.pocket 10to11 10to11.pocket 11to14 11to14.pocket 14to23" share="0.0008319468" depart_m="30" />
    <route name="9-10-11-14-23-24" edges="9to10 9to10.pocket 10to11 10to11.pocket 11to14 11to14.pocket 14to23 14to23.pocket 23to24" share="0.0001525236" depart_m="30" />
    <route name="9-10-11-14-23-24-13" edges="9to10 9to10.pocket 10to11 10to11.pocket 11to14 11to14.pocket 14to23 14to23.pocket 23to24 23to24.pocket 24to13" share="0.0003413115" depart_m="30" />
    <route name="9-10-15" edges="9to10 9to10.pocket 10to15" share="0.00249584" depart_m="30" />
    <route name="9-10-15-14" edges="9to10 9to10.pocket 10to15 10to15.pocket 15to14" share="0.0005407654" depart_m="30" />
    <route name="9-10-15-14-23" edges="9to10 9to10.pocket 10to15 10to15.pocket 15to14 15to14.pocket 14to23" share="0.0002773156" depart_m="30" />
    <route name="9-10-15-14-23-24" edges="9to10 9to10.pocket 10to15 10to15.pocket 15to14 15to14.pocket 14to23 14to23.pocket 23to24" share="2.773156e-05" depart_m="30" />
    <route name="9-10-15-19" edges="9to10 9to10.pocket 10to15 10to15.pocket 15to19" share="0.0001663894" depart_m="30" />
    <route name="9-10-15-19-20" edges="9to10 9to10.pocket 10to15 10to15.pocket 15to19 15to19.pocket 19to20" share="0.0002248505" depart_m="30" />
    <route name="9-10-15-22" edges="9to10 9to10.pocket 10to15 10to15.pocket 15to22" share="0.001941209" depart_m="30" />
    <route name="9-10-15-22-20" edges="9to10 9to10.pocket 10to15 10to15.pocket 15to22 15to22.pocket 22to20" share="0.0003597608" depart_m="30" />
    <route name="9-10-15-22-21" edges="9to10 9to10.pocket 10to15 10to15.pocket 15to22 15to22.pocket 22to21" share="0.0008319468" depart_m="30" />
    <route name="9-10-15-22-21-24" edges="9to10 9to10.pocket 10to15 10to15.pocket 15to22 15to22.pocket 22to21 22to21.pocket 21to24" share="0.000374376" depart_m="30" />
    <route name="9-10-15-22-21-24-13" edges="9to10 9to10.pocket 10to15 10to15.pocket 15to22 15to22.pocket 22to21 22to21.pocket 21to24 21to24.pocket 24to13" share="0.0007679509" depart_m="30" />
    <route name="9-10-15-22-23" edges="9to10 9to10.pocket 10to15 10to15.pocket 15to22 15to22.pocket 22to23" share="0.0002773156" depart_m="30" />
    <route name="9-10-16" edges="9to10 9to10.pocket 10to16" share="0.003882418" depart_m="30" />
    <route name="9-10-16-17-19" edges="9to10 9to10.pocket 10to16 10to16.pocket 16to17 16to17.pocket 17to19" share="8.319468e-05" depart_m="30" />
    <route name="9-10-16-18" edges="9to10 9to10.pocket 10to16 10to16.pocket 16to18" share="0.0005268996" depart_m="30" />
    <route name="9-10-17" edges="9to10 9to10.pocket 10to17" share="0.00249584" depart_m="30" />
    <route name="9-10-17-16-18" edges="9to10 9to10.pocket 10to17 10to17.pocket 17to16 17to16.pocket 16to18" share="2.773156e-05" depart_m="30" />
    <route name="9-10-17-19" edges="9to10 9to10.pocket 10to17 10to17.pocket 17to19" share="0.0008596783" depart_m="30" />
    <route name="9-10-17-19-20" edges="9to10 9to10.pocket 10to17 10to17.pocket 17to19 17to19.pocket 19to20" share="0.001079282" depart_m="30" />
    <route name="10-9" edges="10to9" share="0.007764836" depart_m="30" />
    <route name="10-9-5" edges="10to9 10to9.pocket 9to5" share="0.002773156" depart_m="30" />
    <route name="10-9-5-4" edges="10to9 10to9.pocket 9to5 9to5.pocket 5to4" share="0.00124792" depart_m="30" />
    <route name="10-9-5-4-3" edges="10to9 10to9.pocket 9to5 9to5.pocket 5to4 5to4.pocket 4to3" share="0.0002703827" depart_m="30" />
    <route name="10-9-5-4-3-1" edges="10to9 10to9.pocket 9to5 9to5.pocket 5to4 5to4.pocket 4to3 4to3.pocket 3to1" share="0.0008011339" depart_m="30" />
    <route name="10-9-5-6" edges="10to9 10to9.pocket 9to5 9to5.pocket 5to6" share="0.001497504" depart_m="30" />
    <route name="10-9-5-6-2" edges="10to9 10to9.pocket 9to5 9to5.pocket 5to6 5to6.pocket 6to2" share="0.001123128" depart_m="30" />
    <route name="10-9-5-6-2-1" edges="10to9 10to9.pocket 9to5 9to5.pocket 5to6 5to6.pocket 6to2 6to2.pocket 2to1" share="0.000400567" depart_m="30" />
    <route name="10-9-8" edges="10to9 10to9.pocket 9to8" share="0.004437049" depart_m="30" />
    <route name="10-9-8-6" edges="10to9 10to9.pocket 9to8 9to8.pocket 8to6" share="0.0007210205" depart_m="30" />
    <route name="10-9-8-6-2" edges="10to9 10to9.pocket 9to8 9to8.pocket 8to6 8to6.pocket 6to2" share="0.0005407654" depart_m="30" />
    <route name="10-9-8-7" edges="10to9 10to9.pocket 9to8 9to8.pocket 8to7" share="0.004215197" depart_m="30" />
    <route name="10-11" edges="10to11" share="0.01109262" depart_m="30" />
    <route name="10-11-4" edges="10to11 10to11.pocket 11to4" share="0.002079867" depart_m="30" />
    <route name="10-11-4-3" edges="10to11 10to11.pocket 11to4 11to4.pocket 4to3" share="0.0005199667" depart_m="30" />
    <route name="10-11-4-3-1" edges="10to11 10to11.pocket 11to4 11to4.pocket 4to3 4to3.pocket 3to1" share="0.002403402" depart_m="30" />
    <route name="10-11-12" edges="10to11 10to11.pocket 11to12" share="0.005546312" depart_m="30" />
    <route name="10-11-12-3" edges="10to11 10to11.pocket 11to12 11to12.pocket 12to3" share="4.159734e-05" depart_m="30" />
    <route name="10-11-12-13" edges="10to11 10to11.pocket 11to12 11to12.pocket 12to13" share="0.001756332" depart_m="30" />
    <route name="10-11-14" edges="10to11 10to11.pocket 11to14" share="0.003930948" depart_m="30" />
    <route name="10-11-14-23" edges="10to11 10to11.pocket 11to14 11to14.pocket 14to23" share="0.002995008" depart_m="30" />
    <route name="10-11-14-23-24" edges="10to11 10to11.pocket 11to14 11to14.pocket 14to23 14to23.pocket 23to24" share="0.0006100943" depart_m="30" />
    <route name="10-11-14-23-24-13" edges="10to11 10to11.pocket 11to14 11to14.pocket 14to23 14to23.pocket 23to24 23to24.pocket 24to13" share="0.00108082" depart_m="30" />
    <route name="10-15" edges="10to15" share="0.01109262" depart_m="30" />
    <route name="10-15-14" edges="10to15 10to15.pocket 15to14" share="0.001892679" depart_m="30" />
    <route name="10-15-14-23" edges="10to15 10to15.pocket 15to14 15to14.pocket 14to23" share="0.0009983361" depart_m="30" />
    <route name="10-15-14-23-24" edges="10to15 10to15.pocket 15to14 15to14.pocket 14to23 14to23.pocket 23to24" share="0.0001109262" depart_m="30" />
    <route name="10-15-19" edges="10to15 10to15.pocket 15to19" share="0.0007487521" depart_m="30" />
    <route name="10-15-19-20" edges="10to15 10to15.pocket 15to19 15to19.pocket 19to20" share="0.000936877" depart_m="30" />
    <route name="10-15-22" edges="10to15 10to15.pocket 15to22" share="0.007210205" depart_m="30" />
    <route name="10-15-22-20" edges="10to15 10to15.pocket 15to22 15to22.pocket 22to20" share="0.001499003" depart_m="30" />
    <route name="10-15-22-21" edges="10to15 10to15.pocket 15to22 15to22.pocket 22to21" share="0.003327787" depart_m="30" />
    <route name="10-15-22-21-24" edges="10to15 10to15.pocket 15to22 15to22.pocket 22to21 22to21.pocket 21to24" share="0.001497504" depart_m="30" />
    <route name="10-15-22-21-24-13" edges="10to15 10to15.pocket 15to22 15to22.pocket 22to21 22to21.pocket 21to24 21to24.pocket 24to13" share="0.002431844" depart_m="30" />
    <route name="10-15-22-23" edges="10to15 10to15.pocket 15to22 15to22.pocket 22to23" share="0.0009983361" depart_m="30" />
    <route name="10-16" edges="10to16" share="0.01220189" depart_m="30" />
    <route name="10-16-8-7" edges="10to16 10to16.pocket 16to8 16to8.pocket 8to7" share="0.0003951747" depart_m="30" />
    <route name="10-16-17-19" edges="10to16 10to16.pocket 16to17 16to17.pocket 17to19" share="0.000374376" depart_m="30" />
    <route name="10-16-18" edges="10to16 10to16.pocket 16to18" share="0.001941209" depart_m="30" />
    <route name="10-16-18-7" edges="10to16 10to16.pocket 16to18 16to18.pocket 18to7" share="0.0006586245" depart_m="30" />
    <route name="10-17" edges="10to17" share="0.01081531" depart_m="30" />
    <route name="10-17-19" edges="10to17 10to17.pocket 17to19" share="0.003868552" depart_m="30" />
    <route name="10-17-19-20" edges="10to17 10to17.pocket 17to19 17to19.pocket 19to20" share="0.004497009" depart_m="30" />
    <route name="11-4" edges="11to4" share="0.004159734" depart_m="30" />
    <route name="11-4-3" edges="11to4 11to4.pocket 4to3" share="0.0008319468" depart_m="30" />
    <route name="11-4-3-1" edges="11to4 11to4.pocket 4to3 4to3.pocket 3to1" share="0.001315471" depart_m="30" />
    <route name="11-4-5" edges="11to4 11to4.pocket 4to5" share="0.0007279534" depart_m="30" />
    <route name="11-4-5-6" edges="11to4 11to4.pocket 4to5 4to5.pocket 5to6" share="0.0004159734" depart_m="30" />
    <route name="11-4-5-6-2" edges="11to4 11to4.pocket 4to5 4to5.pocket 5to6 5to6.pocket 6to2" share="0.0002079867" depart_m="30" />
    <route name="11-10" edges="11to10" share="0.01081531" depart_m="30" />
    <route name="11-10-9" edges="11to10 11to10.pocket 10to9" share="0.003882418" depart_m="30" />
    <route name="11-10-9-5" edges="11to10 11to10.pocket 10to9 10to9.pocket 9to5" share="0.0006586245" depart_m="30" />
    <route name="11-10-9-5-6" edges="11to10 11to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to6" share="0.0004159734" depart_m="30" />
    <route name="11-10-9-5-6-2" edges="11to10 11to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to6 5to6.pocket 6to2" share="0.0002079867" depart_m="30" />
    <route name="11-10-9-8" edges="11to10 11to10.pocket 10to9 10to9.pocket 9to8" share="0.002052135" depart_m="30" />
    <route name="11-10-9-8-6" edges="11to10 11to10.pocket 10to9 10to9.pocket 9to8 9to8.pocket 8to6" share="0.0002773156" depart_m="30" />
    <route name="11-10-9-8-6-2" edges="11to10 11to10.pocket 10to9 10to9.pocket 9to8 9to8.pocket 8to6 8to6.pocket 6to2" share="0.0001386578" depart_m="30" />
    <route name="11-10-9-8-7" edges="11to10 11to10.pocket 10to9 10to9.pocket 9to8 9to8.pocket 8to7" share="0.001109262" depart_m="30" />
    <route name="11-10-15" edges="11to10 11to10.pocket 10to15" share="0.002717693" depart_m="30" />
    <route name="11-10-15-19" edges="11to10 11to10.pocket 10to15 10to15.pocket 15to19" share="0.0001459556" depart_m="30" />
    <route name="11-10-15-19-20" edges="11to10 11to10.pocket 10to15 10to15.pocket 15to19 15to19.pocket 19to20" share="0.0002146959" depart_m="30" />
    <route name="11-10-15-22" edges="11to10 11to10.pocket 10to15 10to15.pocket 15to22" share="0.001601498" depart_m="30" />
    <route name="11-10-15-22-20" edges="11to10 11to10.pocket 10to15 10to15.pocket 15to22 15to22.pocket 22to20" share="0.0002683699" depart_m="30" />
    <route name="11-10-15-22-21" edges="11to10 11to10.pocket 10to15 10to15.pocket 15to22 15to22.pocket 22to21" share="0.0005688525" depart_m="30" />
    <route name="11-10-16" edges="11to10 11to10.pocket 10to16" share="0.003882418" depart_m="30" />
    <route name="11-10-16-8" edges="11to10 11to10.pocket 10to16 10to16.pocket 16to8" share="0.0001663894" depart_m="30" />
    <route name="11-10-16-8-7" edges="11to10 11to10.pocket 10to16 10to16.pocket 16to8 16to8.pocket 8to7" share="0.0001039933" depart_m="30" />
    <route name="11-10-16-17" edges="11to10 11to10.pocket 10to16 10to16.pocket 16to17" share="0.0002079867" depart_m="30" />
    <route name="11-10-16-18" edges="11to10 11to10.pocket 10to16 10to16.pocket 16to18" share="0.0002634498" depart_m="30" />
    <route name="11-10-16-18-7" edges="11to10 11to10.pocket 10to16 10to16.pocket 16to18 16to18.pocket 18to7" share="0.0001733222" depart_m="30" />
    <route name="11-10-17" edges="11to10 11to10.pocket 10to17" share="0.002565169" depart_m="30" />
    <route name="11-10-17-16-18" edges="11to10 11to10.pocket 10to17 10to17.pocket 17to16 17to16.pocket 16to18" share="1.386578e-05" depart_m="30" />
    <route name="11-10-17-19" edges="11to10 11to10.pocket 10to17 10to17.pocket 17to19" share="0.0008173512" depart_m="30" />
    <route name="11-10-17-19-20" edges="11to10 11to10.pocket 10to17 10to17.pocket 17to19 17to19.pocket 19to20" share="0.001180828" depart_m="30" />
    <route name="11-12" edges="11to12" share="0.003882418" depart_m="30" />
    <route name="11-12-3-1" edges="11to12 11to12.pocket 12to3 12to3.pocket 3to1" share="7.110656e-05" depart_m="30" />
    <route name="11-12-13" edges="11to12 11to12.pocket 12to13" share="0.001317249" depart_m="30" />
    <route name="11-14" edges="11to14" share="0.004437049" depart_m="30" />
    <route name="11-14-15" edges="11to14 11to14.pocket 14to15" share="0.001164725" depart_m="30" />
    <route name="11-14-15-19" edges="11to14 11to14.pocket 14to15 14to15.pocket 15to19" share="0.0001459556" depart_m="30" />
    <route name="11-14-15-22" edges="11to14 11to14.pocket 14to15 14to15.pocket 15to22" share="0.0006863561" depart_m="30" />
    <route name="11-14-15-22-21" edges="11to14 11to14.pocket 14to15 14to15.pocket 15to22 15to22.pocket 22to21" share="0.0002559836" depart_m="30" />
    <route name="11-14-23" edges="11to14 11to14.pocket 14to23" share="0.003605103" depart_m="30" />
    <route name="11-14-23-22" edges="11to14 11to14.pocket 14to23 14to23.pocket 23to22" share="0.0007626179" depart_m="30" />
    <route name="11-14-23-22-21" edges="11to14 11to14.pocket 14to23 14to23.pocket 23to22 23to22.pocket 22to21" share="0.0002844262" depart_m="30" />
    <route name="11-14-23-24" edges="11to14 11to14.pocket 14to23 14to23.pocket 23to24" share="0.001663894" depart_m="30" />
    <route name="11-14-23-24-13" edges="11to14 11to14.pocket 14to23 14to23.pocket 23to24 23to24.pocket 24to13" share="0.001455907" depart_m="30" />
    <route name="12-3" edges="12to3" share="0.0005546312" depart_m="30" />
    <route name="12-3-1" edges="12to3 12to3.pocket 3to1" share="0.0005546312" depart_m="30" />
    <route name="12-3-1-2" edges="12to3 12to3.pocket 3to1 3to1.pocket 1to2" share="6.93289e-05" depart_m="30" />
    <route name="12-3-4" edges="12to3 12to3.pocket 3to4" share="0.0004991681" depart_m="30" />
    <route name="12-3-4-5" edges="12to3 12to3.pocket 3to4 3to4.pocket 4to5" share="0.0001109262" depart_m="30" />
    <route name="12-11" edges="12to11" share="0.003882418" depart_m="30" />
    <route name="12-11-4" edges="12to11 12to11.pocket 11to4" share="0.001164725" depart_m="30" />
    <route name="12-11-4-5" edges="12to11 12to11.pocket 11to4 11to4.pocket 4to5" share="0.0002079867" depart_m="30" />
    <route name="12-11-4-5-6" edges="12to11 12to11.pocket 11to4 11to4.pocket 4to5 4to5.pocket 5to6" share="0.0001957522" depart_m="30" />
    <route name="12-11-4-5-6-2" edges="12to11 12to11.pocket 11to4 11to4.pocket 4to5 4to5.pocket 5to6 5to6.pocket 6to2" share="9.904128e-05" depart_m="30" />
    <route name="12-11-10" edges="12to11 12to11.pocket 11to10" share="0.005546312" depart_m="30" />
    <route name="12-11-10-9" edges="12to11 12to11.pocket 11to10 11to10.pocket 10to9" share="0.001663894" depart_m="30" />
    <route name="12-11-10-9-5" edges="12to11 12to11.pocket 11to10 11to10.pocket 10to9 10to9.pocket 9to5" share="0.0002357182" depart_m="30" />
    <route name="12-11-10-9-5-6" edges="12to11 12to11.pocket 11to10 11to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to6" share="0.0002120649" depart_m="30" />
    <route name="12-11-10-9-5-6-2" edges="12to11 12to11.pocket 11to10 11to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to6 5to6.pocket 6to2" share="0.0001089454" depart_m="30" />
    <route name="12-11-10-9-8" edges="12to11 12to11.pocket 11to10 11to10.pocket 10to9 10to9.pocket 9to8" share="0.001539101" depart_m="30" />
    <route name="12-11-10-9-8-6" edges="12to11 12to11.pocket 11to10 11to10.pocket 10to9 10to9.pocket 9to8 9to8.pocket 8to6" share="0.0001468141" depart_m="30" />
    <route name="12-11-10-9-8-7" edges="12to11 12to11.pocket 11to10 11to10.pocket 10to9 10to9.pocket 9to8 9to8.pocket 8to7" share="0.001552967" depart_m="30" />
    <route name="12-11-10-15" edges="12to11 12to11.pocket 11to10 11to10.pocket 10to15" share="0.001358846" depart_m="30" />
    <route name="12-11-10-15-19" edges="12to11 12to11.pocket 11to10 11to10.pocket 10to15 10to15.pocket 15to19" share="0.0001094667" depart_m="30" />
    <route name="12-11-10-15-19-20" edges="12to11 12to11.pocket 11to10 11to10.pocket 10to15 10to15.pocket 15to19 15to19.pocket 19to20" share="0.0001431306" depart_m="30" />
    <route name="12-11-10-15-22" edges="12to11 12to11.pocket 11to10 11to10.pocket 10to15 10to15.pocket 15to22" share="0.001019135" depart_m="30" />
    <route name="12-11-10-15-22-20" edges="12to11 12to11.pocket 11to10 11to10.pocket 10to15 10to15.pocket 15to22 15to22.pocket 22to20" share="0.0001789133" depart_m="30" />
    <route name="12-11-10-15-22-21" edges="12to11 12to11.pocket 11to10 11to10.pocket 10to15 10to15.pocket 15to22 15to22.pocket 22to21" share="0.0004266394" depart_m="30" />
    <route name="12-11-10-16" edges="12to11 12to11.pocket 11to10 11to10.pocket 10to16" share="0.001844149" depart_m="30" />
    <route name="12-11-10-16-8" edges="12to11 12to11.pocket 11to10 11to10.pocket 10to16 10to16.pocket 16to8" share="0.000124792" depart_m="30" />
    <route name="12-11-10-16-8-7" edges="12to11 12to11.pocket 11to10 11to10.pocket 10to16 10to16.pocket 16to8 16to8.pocket 8to7" share="0.0001455907" depart_m="30" />
    <route name="12-11-10-16-17" edges="12to11 12to11.pocket 11to10 11to10.pocket 10to16 10to16.pocket 16to17" share="0.000124792" depart_m="30" />
    <route name="12-11-10-16-18" edges="12to11 12to11.pocket 11to10 11to10.pocket 10to16 10to16.pocket 16to18" share="0.0005268996" depart_m="30" />
    <route name="12-11-10-16-18-7" edges="12to11 12to11.pocket 11to10 11to10.pocket 10to16 10to16.pocket 16to18 16to18.pocket 18to7" share="0.0002426511" depart_m="30" />
    <route name="12-11-10-17" edges="12to11 12to11.pocket 11to10 11to10.pocket 10to17" share="0.001539101" depart_m="30" />
    <route name="12-11-10-17-16" edges="12to11 12to11.pocket 11to10 11to10.pocket 10to17 10to17.pocket 17to16" share="9.706045e-05" depart_m="30" />
    <route name="12-11-10-17-16-18" edges="12to11 12to11.pocket 11to10 11to10.pocket 10to17 10to17.pocket 17to16 17to16.pocket 16to18" share="2.773156e-05" depart_m="30" />
    <route name="12-11-10-17-19" edges="12to11 12to11.pocket 11to10 11to10.pocket 10to17 10to17.pocket 17to19" share="0.0006130134" depart_m="30" />
    <route name="12-11-10-17-19-20" edges="12to11 12to11.pocket 11to10 11to10.pocket 10to17 10to17.pocket 17to19 17to19.pocket 19to20" share="0.0007872184" depart_m="30" />
    <route name="12-11-14" edges="12to11 12to11.pocket 11to14" share="0.001941209" depart_m="30" />
    <route name="12-11-14-15" edges="12to11 12to11.pocket 11to14 11to14.pocket 14to15" share="0.0005823627" depart_m="30" />
    <route name="12-11-14-15-19" edges="12to11 12to11.pocket 11to14 11to14.pocket 14to15 14to15.pocket 15to19" share="0.0001094667" depart_m="30" />
    <route name="12-11-14-15-22" edges="12to11 12to11.pocket 11to14 11to14.pocket 14to15 14to15.pocket 15to22" share="0.000436772" depart_m="30" />
    <route name="12-11-14-15-22-21" edges="12to11 12to11.pocket 11to14 11to14.pocket 14to15 14to15.pocket 15to22 15to22.pocket 22to21" share="0.0001919877" depart_m="30" />
    <route name="12-11-14-23" edges="12to11 12to11.pocket 11to14 11to14.pocket 14to23" share="0.001941209" depart_m="30" />
    <route name="12-11-14-23-22" edges="12to11 12to11.pocket 11to14 11to14.pocket 14to23 14to23.pocket 23to22" share="0.0004853023" depart_m="30" />
    <route name="12-11-14-23-22-21" edges="12to11 12to11.pocket 11to14 11to14.pocket 14to23 14to23.pocket 23to22 23to22.pocket 22to21" share="0.0002133197" depart_m="30" />
    <route name="12-11-14-23-24" edges="12to11 12to11.pocket 11to14 11to14.pocket 14to23 14to23.pocket 23to24" share="0.001386578" depart_m="30" />
    <route name="12-13" edges="12to13" share="0.003605103" depart_m="30" />
    <route name="13-12" edges="13to12" share="0.003605103" depart_m="30" />
    <route name="13-12-3" edges="13to12 13to12.pocket 12to3" share="0.0002773156" depart_m="30" />
    <route name="13-12-3-1" edges="13to12 13to12.pocket 12to3 12to3.pocket 3to1" share="0.001386578" depart_m="30" />
    <route name="13-12-3-4" edges="13to12 13to12.pocket 12to3 12to3.pocket 3to4" share="0.000249584" depart_m="30" />
    <route name="13-12-11" edges="13to12 13to12.pocket 12to11" share="0.001663894" depart_m="30" />
    <route name="13-12-11-4" edges="13to12 13to12.pocket 12to11 12to11.pocket 11to4" share="0.0007487521" depart_m="30" />
    <route name="13-12-11-4-5" edges="13to12 13to12.pocket 12to11 12to11.pocket 11to4 11to4.pocket 4to5" share="0.0001848771" depart_m="30" />
    <route name="13-12-11-4-5-6" edges="13to12 13to12.pocket 12to11 12to11.pocket 11to4 11to4.pocket 4to5 4to5.pocket 5to6" share="0.0001751467" depart_m="30" />
    <route name="13-12-11-10" edges="13to12 13to12.pocket 12to11 12to11.pocket 11to10" share="0.002278485" depart_m="30" />
    <route name="13-12-11-10-9" edges="13to12 13to12.pocket 12to11 12to11.pocket 11to10 11to10.pocket 10to9" share="0.0007195215" depart_m="30" />
    <route name="13-12-11-10-9-5" edges="13to12 13to12.pocket 12to11 12to11.pocket 11to10 11to10.pocket 10to9 10to9.pocket 9to5" share="0.0001437933" depart_m="30" />
    <route name="13-12-11-10-9-5-6" edges="13to12 13to12.pocket 12to11 12to11.pocket 11to10 11to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to6" share="0.0001751467" depart_m="30" />
    <route name="13-12-11-10-9-5-6-2" edges="13to12 13to12.pocket 12to11 12to11.pocket 11to10 11to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to6 5to6.pocket 6to2" share="0.0002599834" depart_m="30" />
    <route name="13-12-11-10-9-8" edges="13to12 13to12.pocket 12to11 12to11.pocket 11to10 11to10.pocket 10to9 10to9.pocket 9to8" share="0.0006977618" depart_m="30" />
    <route name="13-12-11-10-9-8-7" edges="13to12 13to12.pocket 12to11 12to11.pocket 11to10 11to10.pocket 10to9 10to9.pocket 9to8 9to8.pocket 8to7" share="0.0002079867" depart_m="30" />
    <route name="13-12-11-10-16" edges="13to12 13to12.pocket 12to11 12to11.pocket 11to10 11to10.pocket 10to16" share="0.0004753981" depart_m="30" />
    <route name="13-12-11-10-16-18" edges="13to12 13to12.pocket 12to11 12to11.pocket 11to10 11to10.pocket 10to16 10to16.pocket 16to18" share="2.446902e-05" depart_m="30" />
    <route name="13-12-11-10-17" edges="13to12 13to12.pocket 12to11 12to11.pocket 11to10 11to10.pocket 10to17" share="0.0001733222" depart_m="30" />
    <route name="13-24" edges="13to24" share="0.002218525" depart_m="30" />
    <route name="13-24-21" edges="13to24 13to24.pocket 24to21" share="0.001663894" depart_m="30" />
    <route name="13-24-21-20" edges="13to24 13to24.pocket 24to21 24to21.pocket 21to20" share="0.001331115" depart_m="30" />
    <route name="13-24-21-20-18" edges="13to24 13to24.pocket 24to21 24to21.pocket 21to20 21to20.pocket 20to18" share="0.0002039085" depart_m="30" />
    <route name="13-24-21-20-18-7" edges="13to24 13to24.pocket 24to21 24to21.pocket 21to20 21to20.pocket 20to18 20to18.pocket 18to7" share="0.0007279534" depart_m="30" />
    <route name="13-24-21-20-19" edges="13to24 13to24.pocket 24to21 24to21.pocket 21to20 21to20.pocket 20to19" share="0.0005759631" depart_m="30" />
    <route name="13-24-21-20-19-17" edges="13to24 13to24.pocket 24to21 24to21.pocket 21to20 21to20.pocket 20to19 20to19.pocket 19to17" share="0.0009532723" depart_m="30" />
    <route name="13-24-21-20-19-17-16" edges="13to24 13to24.pocket 24to21 24to21.pocket 21to20 21to20.pocket 20to19 20to19.pocket 19to17 19to17.pocket 17to16" share="0.000772522" depart_m="30" />
    <route name="13-24-21-20-19-17-16-8" edges="13to24 13to24.pocket 24to21 24to21.pocket 21to20 21to20.pocket 20to19 20to19.pocket 19to17 19to17.pocket 17to16 17to16.pocket 16to8" share="0.0003220439" depart_m="30" />
    <route name="13-24-21-22" edges="13to24 13to24.pocket 24to21 24to21.pocket 21to22" share="0.003424847" depart_m="30" />
    <route name="13-24-21-22-15" edges="13to24 13to24.pocket 24to21 24to21.pocket 21to22 21to22.pocket 22to15" share="0.001504437" depart_m="30" />
    <route name="13-24-21-22-15-10" edges="13to24 13to24.pocket 24to21 24to21.pocket 21to22 21to22.pocket 22to15 22to15.pocket 15to10" share="0.002278485" depart_m="30" />
    <route name="13-24-21-22-15-10-9" edges="13to24 13to24.pocket 24to21 24to21.pocket 21to22 21to22.pocket 22to15 22to15.pocket 15to10 15to10.pocket 10to9" share="0.0007195215" depart_m="30" />
    <route name="13-24-21-22-15-10-9-5" edges="13to24 13to24.pocket 24to21 24to21.pocket 21to22 21to22.pocket 22to15 22to15.pocket 15to10 15to10.pocket 10to9 10to9.pocket 9to5" share="0.0002259608" depart_m="30" />
    <route name="13-24-21-22-15-10-9-5-6" edges="13to24 13to24.pocket 24to21 24to21.pocket 21to22 21to22.pocket 22to15 22to15.pocket 15to10 15to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to6" share="0.0002043378" depart_m="30" />
    <route name="13-24-21-22-15-10-9-5-6-2" edges="13to24 13to24.pocket 24to21 24to21.pocket 21to22 21to22.pocket 22to15 22to15.pocket 15to10 15to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to6 5to6.pocket 6to2" share="0.0003639767" depart_m="30" />
    <route name="13-24-21-22-15-10-9-8" edges="13to24 13to24.pocket 24to21 24to21.pocket 21to22 21to22.pocket 22to15 22to15.pocket 15to10 15to10.pocket 10to9 10to9.pocket 9to8" share="0.0006440878" depart_m="30" />
    <route name="13-24-21-22-15-10-16" edges="13to24 13to24.pocket 24to21 24to21.pocket 21to22 21to22.pocket 22to15 22to15.pocket 15to10 15to10.pocket 10to16" share="0.0004159734" depart_m="30" />
    <route name="13-24-21-22-15-19" edges="13to24 13to24.pocket 24to21 24to21.pocket 21to22 21to22.pocket 22to15 22to15.pocket 15to19" share="0.0001919877" depart_m="30" />
    <route name="13-24-21-22-15-19-17" edges="13to24 13to24.pocket 24to21 24to21.pocket 21to22 21to22.pocket 22to15 22to15.pocket 15to19 15to19.pocket 19to17" share="0.0002599834" depart_m="30" />
    <route name="13-24-21-22-20" edges="13to24 13to24.pocket 24to21 24to21.pocket 21to22 21to22.pocket 22to20" share="0.0002911814" depart_m="30" />
    <route name="13-24-21-22-20-18" edges="13to24 13to24.pocket 24to21 24to21.pocket 21to22 21to22.pocket 22to20 22to20.pocket 20to18" share="4.893804e-05" depart_m="30" />
    <route name="13-24-21-22-20-18-7" edges="13to24 13to24.pocket 24to21 24to21.pocket 21to22 21to22.pocket 22to20 22to20.pocket 20to18 20to18.pocket 18to7" share="0.0001733222" depart_m="30" />
    <route name="13-24-21-22-20-19" edges="13to24 13to24.pocket 24to21 24to21.pocket 21to22 21to22.pocket 22to20 22to20.pocket 20to19" share="6.39959e-05" depart_m="30" />
    <route name="13-24-23" edges="13to24 13to24.pocket 24to23" share="0.002218525" depart_m="30" />
    <route name="13-24-23-14" edges="13to24 13to24.pocket 24to23 24to23.pocket 23to14" share="0.001663894" depart_m="30" />
    <route name="13-24-23-14-11" edges="13to24 13to24.pocket 24to23 24to23.pocket 23to14 23to14.pocket 14to11" share="0.001109262" depart_m="30" />
    <route name="13-24-23-14-11-4" edges="13to24 13to24.pocket 24to23 24to23.pocket 23to14 23to14.pocket 14to11 14to11.pocket 11to4" share="0.0006655574" depart_m="30" />
    <route name="13-24-23-14-11-10" edges="13to24 13to24.pocket 24to23 24to23.pocket 23to14 23to14.pocket 14to11 14to11.pocket 11to10" share="0.0007120265" depart_m="30" />
    <route name="13-24-23-14-11-10-9" edges="13to24 13to24.pocket 24to23 24to23.pocket 23to14 23to14.pocket 14to11 14to11.pocket 11to10 11to10.pocket 10to9" share="0.0002248505" depart_m="30" />
    <route name="13-24-23-14-11-10-9-5-6-2" edges="13to24 13to24.pocket 24to23 24to23.pocket 23to14 23to14.pocket 14to11 14to11.pocket 11to10 11to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to6 5to6.pocket 6to2" share="0.0002079867" depart_m="30" />
    <route name="13-24-23-14-15" edges="13to24 13to24.pocket 24to23 24to23.pocket 23to14 23to14.pocket 14to15" share="0.0003397116" depart_m="30" />
    <route name="13-24-23-22" edges="13to24 13to24.pocket 24to23 24to23.pocket 23to22" share="0.0001802551" depart_m="30" />
    <route name="13-24-23-22-15" edges="13to24 13to24.pocket 24to23 24to23.pocket 23to22 23to22.pocket 22to15" share="9.706045e-05" depart_m="30" />
    <route name="13-24-23-22-20" edges="13to24 13to24.pocket 24to23 24to23.pocket 23to22 23to22.pocket 22to20" share="4.159734e-05" depart_m="30" />
    <route name="14-11" edges="14to11" share="0.004437049" depart_m="30" />
    <route name="14-11-4" edges="14to11 14to11.pocket 11to4" share="0.001386578" depart_m="30" />
    <route name="14-11-4-3" edges="14to11 14to11.pocket 11to4 11to4.pocket 4to3" share="0.0002634498" depart_m="30" />
    <route name="14-11-4-3-1" edges="14to11 14to11.pocket 11to4 11to4.pocket 4to3 4to3.pocket 3to1" share="0.0007892828" depart_m="30" />
    <route name="14-11-4-5" edges="14to11 14to11.pocket 11to4 11to4.pocket 4to5" share="0.0001178591" depart_m="30" />
    <route name="14-11-4-5-6" edges="14to11 14to11.pocket 11to4 11to4.pocket 4to5 4to5.pocket 5to6" share="0.000107348" depart_m="30" />
    <route name="14-11-4-5-6-2" edges="14to11 14to11.pocket 11to4 11to4.pocket 4to5 4to5.pocket 5to6 5to6.pocket 6to2" share="0.000107348" depart_m="30" />
    <route name="14-11-10" edges="14to11 14to11.pocket 11to10" share="0.003930948" depart_m="30" />
    <route name="14-11-10-9" edges="14to11 14to11.pocket 11to10 11to10.pocket 10to9" share="0.001123128" depart_m="30" />
    <route name="14-11-10-9-5" edges="14to11 14to11.pocket 11to10 11to10.pocket 10to9 10to9.pocket 9to5" share="0.0001039933" depart_m="30" />
    <route name="14-11-10-9-5-6" edges="14to11 14to11.pocket 11to10 11to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to6" share="0.0001162936" depart_m="30" />
    <route name="14-11-10-9-5-6-2" edges="14to11 14to11.pocket 11to10 11to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to6 5to6.pocket 6to2" share="0.0001162936" depart_m="30" />
    <route name="14-11-10-9-8" edges="14to11 14to11.pocket 11to10 11to10.pocket 10to9 10to9.pocket 9to8" share="0.0007110656" depart_m="30" />
    <route name="14-11-10-9-8-6" edges="14to11 14to11.pocket 11to10 11to10.pocket 10to9 10to9.pocket 9to8 9to8.pocket 8to6" share="5.367398e-05" depart_m="30" />
    <route name="14-11-10-9-8-6-2" edges="14to11 14to11.pocket 11to10 11to10.pocket 10to9 10to9.pocket 9to8 9to8.pocket 8to6 8to6.pocket 6to2" share="5.367398e-05" depart_m="30" />
    <route name="14-11-10-9-8-7" edges="14to11 14to11.pocket 11to10 11to10.pocket 10to9 10to9.pocket 9to8 9to8.pocket 8to7" share="0.0003486253" depart_m="30" />
    <route name="14-11-10-16" edges="14to11 14to11.pocket 11to10 11to10.pocket 10to16" share="0.001328196" depart_m="30" />
    <route name="14-11-10-16-8" edges="14to11 14to11.pocket 11to10 11to10.pocket 10to16 10to16.pocket 16to8" share="5.688525e-05" depart_m="30" />
    <route name="14-11-10-16-18" edges="14to11 14to11.pocket 11to10 11to10.pocket 10to16 10to16.pocket 16to18" share="0.0001897422" depart_m="30" />
    <route name="14-11-10-16-18-7" edges="14to11 14to11.pocket 11to10 11to10.pocket 10to16 10to16.pocket 16to18 16to18.pocket 18to7" share="4.753981e-05" depart_m="30" />
    <route name="14-11-10-17" edges="14to11 14to11.pocket 11to10 11to10.pocket 10to17" share="0.0009706045" depart_m="30" />
    <route name="14-11-12" edges="14to11 14to11.pocket 11to12" share="0.001941209" depart_m="30" />
    <route name="14-11-12-3" edges="14to11 14to11.pocket 11to12 11to12.pocket 12to3" share="1.386578e-05" depart_m="30" />
    <route name="14-11-12-3-1" edges="14to11 14to11.pocket 11to12 11to12.pocket 12to3 12to3.pocket 3to1" share="4.266394e-05" depart_m="30" />
    <route name="14-15" edges="14to15" share="0.003605103" depart_m="30" />
    <route name="14-15-10" edges="14to15 14to15.pocket 15to10" share="0.001892679" depart_m="30" />
    <route name="14-15-10-9" edges="14to15 14to15.pocket 15to10 15to10.pocket 10to9" share="0.0005407654" depart_m="30" />
    <route name="14-15-10-9-5" edges="14to15 14to15.pocket 15to10 15to10.pocket 10to9 10to9.pocket 9to5" share="5.546312e-05" depart_m="30" />
    <route name="14-15-10-9-8" edges="14to15 14to15.pocket 15to10 15to10.pocket 10to9 10to9.pocket 9to8" share="0.0003413115" depart_m="30" />
    <route name="14-15-10-9-8-7" edges="14to15 14to15.pocket 15to10 15to10.pocket 10to9 10to9.pocket 9to8 9to8.pocket 8to7" share="0.000158466" depart_m="30" />
    <route name="14-15-10-16" edges="14to15 14to15.pocket 15to10 15to10.pocket 10to16" share="0.0005108445" depart_m="30" />
    <route name="14-15-10-16-18" edges="14to15 14to15.pocket 15to10 15to10.pocket 10to16 10to16.pocket 16to18" share="7.297779e-05" depart_m="30" />
    <route name="14-15-10-17" edges="14to15 14to15.pocket 15to10 15to10.pocket 10to17" share="0.0001532533" depart_m="30" />
    <route name="14-15-19" edges="14to15 14to15.pocket 15to19" share="0.0008319468" depart_m="30" />
    <route name="14-15-19-17" edges="14to15 14to15.pocket 15to19 15to19.pocket 19to17" share="0.0008173512" depart_m="30" />
    <route name="14-15-19-17-16" edges="14to15 14to15.pocket 15to19 15to19.pocket 19to17 19to17.pocket 17to16" share="0.0001021689" depart_m="30" />
    <route name="14-15-19-17-16-18" edges="14to15 14to15.pocket 15to19 15to19.pocket 19to17 19to17.pocket 17to16 17to16.pocket 16to18" share="1.459556e-05" depart_m="30" />
    <route name="14-15-19-20" edges="14to15 14to15.pocket 15to19 15to19.pocket 19to20" share="0.0005108445" depart_m="30" />
    <route name="14-15-22" edges="14to15 14to15.pocket 15to22" share="0.001580699" depart_m="30" />
    <route name="14-15-22-20" edges="14to15 14to15.pocket 15to22 15to22.pocket 22to20" share="0.0004013778" depart_m="30" />
    <route name="14-15-22-21" edges="14to15 14to15.pocket 15to22 15to22.pocket 22to21" share="0.0004714365" depart_m="30" />
    <route name="14-23" edges="14to23" share="0.003050471" depart_m="30" />
    <route name="14-23-22" edges="14to23 14to23.pocket 23to22" share="0.001747088" depart_m="30" />
    <route name="14-23-22-20" edges="14to23 14to23.pocket 23to22 23to22.pocket 22to20" share="0.0004743556" depart_m="30" />
    <route name="14-23-22-21" edges="14to23 14to23.pocket 23to22 23to22.pocket 22to21" share="0.0005823627" depart_m="30" />
    <route name="14-23-24" edges="14to23 14to23.pocket 23to24" share="0.001109262" depart_m="30" />
    <route name="14-23-24-13" edges="14to23 14to23.pocket 23to24 23to24.pocket 24to13" share="0.001663894" depart_m="30" />
    <route name="14-23-24-21" edges="14to23 14to23.pocket 23to24 23to24.pocket 24to21" share="5.546312e-05" depart_m="30" />
    <route name="15-10" edges="15to10" share="0.01109262" depart_m="30" />
    <route name="15-10-9" edges="15to10 15to10.pocket 10to9" share="0.002773156" depart_m="30" />
    <route name="15-10-9-5" edges="15to10 15to10.pocket 10to9 10to9.pocket 9to5" share="0.0005546312" depart_m="30" />
    <route name="15-10-9-5-4" edges="15to10 15to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to4" share="0.0004506378" depart_m="30" />
    <route name="15-10-9-5-4-3" edges="15to10 15to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to4 5to4.pocket 4to3" share="8.027556e-05" depart_m="30" />
    <route name="15-10-9-5-4-3-1" edges="15to10 15to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to4 5to4.pocket 4to3 4to3.pocket 3to1" share="0.0003466445" depart_m="30" />
    <route name="15-10-9-5-6" edges="15to10 15to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to6" share="0.0003605103" depart_m="30" />
    <route name="15-10-9-5-6-2" edges="15to10 15to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to6 5to6.pocket 6to2" share="0.0001802551" depart_m="30" />
    <route name="15-10-9-8" edges="15to10 15to10.pocket 10to9 10to9.pocket 9to8" share="0.001497504" depart_m="30" />
    <route name="15-10-9-8-6" edges="15to10 15to10.pocket 10to9 10to9.pocket 9to8 9to8.pocket 8to6" share="0.0001802551" depart_m="30" />
    <route name="15-10-9-8-6-2" edges="15to10 15to10.pocket 10to9 10to9.pocket 9to8 9to8.pocket 8to6 8to6.pocket 6to2" share="9.012757e-05" depart_m="30" />
    <route name="15-10-9-8-7" edges="15to10 15to10.pocket 10to9 10to9.pocket 9to8 9to8.pocket 8to7" share="0.001094667" depart_m="30" />
    <route name="15-10-11" edges="15to10 15to10.pocket 10to11" share="0.002717693" depart_m="30" />
    <route name="15-10-11-4" edges="15to10 15to10.pocket 10to11 10to11.pocket 11to4" share="0.0005546312" depart_m="30" />
    <route name="15-10-11-4-3" edges="15to10 15to10.pocket 10to11 10to11.pocket 11to4 11to4.pocket 4to3" share="0.0001167645" depart_m="30" />
    <route name="15-10-11-4-3-1" edges="15to10 15to10.pocket 10to11 10to11.pocket 11to4 11to4.pocket 4to3 4to3.pocket 3to1" share="0.0006499584" depart_m="30" />
    <route name="15-10-11-12" edges="15to10 15to10.pocket 10to11 10to11.pocket 11to12" share="0.001358846" depart_m="30" />
    <route name="15-10-16" edges="15to10 15to10.pocket 10to16" share="0.002579035" depart_m="30" />
    <route name="15-10-16-8" edges="15to10 15to10.pocket 10to16 10to16.pocket 16to8" share="0.000124792" depart_m="30" />
    <route name="15-10-16-8-7" edges="15to10 15to10.pocket 10to16 10to16.pocket 16to8 16to8.pocket 8to7" share="0.0001094667" depart_m="30" />
    <route name="15-10-16-18" edges="15to10 15to10.pocket 10to16 10to16.pocket 16to18" share="0.0004298392" depart_m="30" />
    <route name="15-10-16-18-7" edges="15to10 15to10.pocket 10to16 10to16.pocket 16to18 16to18.pocket 18to7" share="0.0001824445" depart_m="30" />
    <route name="15-10-17" edges="15to10 15to10.pocket 10to17" share="0.0015599" depart_m="30" />
    <route name="15-10-17-16" edges="15to10 15to10.pocket 10to17 10to17.pocket 17to16" share="0.0001663894" depart_m="30" />
    <route name="15-10-17-16-18" edges="15to10 15to10.pocket 10to17 10to17.pocket 17to16 17to16.pocket 16to18" share="2.773156e-05" depart_m="30" />
    <route name="15-14" edges="15to14" share="0.003605103" depart_m="30" />
    <route name="15-14-11" edges="15to14 15to14.pocket 14to11" share="0.001164725" depart_m="30" />
    <route name="15-14-11-4" edges="15to14 15to14.pocket 14to11 14to11.pocket 11to4" share="0.0003813089" depart_m="30" />
    <route name="15-14-11-4-3" edges="15to14 15to14.pocket 14to11 14to11.pocket 11to4 11to4.pocket 4to3" share="8.027556e-05" depart_m="30" />
    <route name="15-14-11-4-3-1" edges="15to14 15to14.pocket 14to11 14to11.pocket 11to4 11to4.pocket 4to3 4to3.pocket 3to1" share="0.000389975" depart_m="30" />
    <route name="15-14-11-12" edges="15to14 15to14.pocket 14to11 14to11.pocket 11to12" share="0.0005823627" depart_m="30" />
    <route name="15-14-23" edges="15to14 15to14.pocket 14to23" share="0.001525236" depart_m="30" />
    <route name="15-14-23-24" edges="15to14 15to14.pocket 14to23 14to23.pocket 23to24" share="0.0001941209" depart_m="30" />
    <route name="15-14-23-24-13" edges="15to14 15to14.pocket 14to23 14to23.pocket 23to24 23to24.pocket 24to13" share="0.0002986476" depart_m="30" />
    <route name="15-19" edges="15to19" share="0.002218525" depart_m="30" />
    <route name="15-19-17" edges="15to19 15to19.pocket 19to17" share="0.002599834" depart_m="30" />
    <route name="15-19-17-16" edges="15to19 15to19.pocket 19to17 19to17.pocket 17to16" share="0.0005823627" depart_m="30" />
    <route name="15-19-17-16-8" edges="15to19 15to19.pocket 19to17 19to17.pocket 17to16 17to16.pocket 16to8" share="4.159734e-05" depart_m="30" />
    <route name="15-19-17-16-8-6" edges="15to19 15to19.pocket 19to17 19to17.pocket 17to16 17to16.pocket 16to8 16to8.pocket 8to6" share="1.386578e-05" depart_m="30" />
    <route name="15-19-17-16-8-6-2" edges="15to19 15to19.pocket 19to17 19to17.pocket 17to16 17to16.pocket 16to8 16to8.pocket 8to6 8to6.pocket 6to2" share="6.93289e-06" depart_m="30" />
    <route name="15-19-17-16-18" edges="15to19 15to19.pocket 19to17 19to17.pocket 17to16 17to16.pocket 16to18" share="9.706045e-05" depart_m="30" />
    <route name="15-19-20" edges="15to19 15to19.pocket 19to20" share="0.001525236" depart_m="30" />
    <route name="15-22" edges="15to22" share="0.007210205" depart_m="30" />
    <route name="15-22-20" edges="15to22 15to22.pocket 22to20" share="0.001448974" depart_m="30" />
    <route name="15-22-21" edges="15to22 15to22.pocket 22to21" share="0.002218525" depart_m="30" />
    <route name="15-22-21-20" edges="15to22 15to22.pocket 22to21 22to21.pocket 21to20" share="7.626179e-05" depart_m="30" />
    <route name="15-22-21-24" edges="15to22 15to22.pocket 22to21 22to21.pocket 21to24" share="0.0009151414" depart_m="30" />
    <route name="15-22-21-24-13" edges="15to22 15to22.pocket 22to21 22to21.pocket 21to24 21to24.pocket 24to13" share="0.001642562" depart_m="30" />
    <route name="15-22-23" edges="15to22 15to22.pocket 22to23" share="0.00124792" depart_m="30" />
    <route name="16-8" edges="16to8" share="0.006100943" depart_m="30" />
    <route name="16-8-6" edges="16to8 16to8.pocket 8to6" share="0.00249584" depart_m="30" />
    <route name="16-8-6-2" edges="16to8 16to8.pocket 8to6 8to6.pocket 6to2" share="0.001109262" depart_m="30" />
    <route name="16-8-6-2-1" edges="16to8 16to8.pocket 8to6 8to6.pocket 6to2 6to2.pocket 2to1" share="0.0008757334" depart_m="30" />
    <route name="16-8-7" edges="16to8 16to8.pocket 8to7" share="0.001747088" depart_m="30" />
    <route name="16-10" edges="16to10" share="0.01220189" depart_m="30" />
    <route name="16-10-9" edges="16to10 16to10.pocket 10to9" share="0.003882418" depart_m="30" />
    <route name="16-10-9-5" edges="16to10 16to10.pocket 10to9 10to9.pocket 9to5" share="0.00124792" depart_m="30" />
    <route name="16-10-9-5-4" edges="16to10 16to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to4" share="0.0007963935" depart_m="30" />
    <route name="16-10-9-5-4-3" edges="16to10 16to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to4 5to4.pocket 4to3" share="0.0001798804" depart_m="30" />
    <route name="16-10-9-5-4-3-1" edges="16to10 16to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to4 5to4.pocket 4to3 4to3.pocket 3to1" share="0.0001824445" depart_m="30" />
    <route name="16-10-11" edges="16to10 16to10.pocket 10to11" share="0.003882418" depart_m="30" />
    <route name="16-10-11-4" edges="16to10 16to10.pocket 10to11 10to11.pocket 11to4" share="0.001251475" depart_m="30" />
    <route name="16-10-11-4-3" edges="16to10 16to10.pocket 10to11 10to11.pocket 11to4 11to4.pocket 4to3" share="0.0003297807" depart_m="30" />
    <route name="16-10-11-4-3-1" edges="16to10 16to10.pocket 10to11 10to11.pocket 11to4 11to4.pocket 4to3 4to3.pocket 3to1" share="0.0003284" depart_m="30" />
    <route name="16-10-11-12" edges="16to10 16to10.pocket 10to11 10to11.pocket 11to12" share="0.001747088" depart_m="30" />
    <route name="16-10-11-12-13" edges="16to10 16to10.pocket 10to11 10to11.pocket 11to12 11to12.pocket 12to13" share="0.0003757179" depart_m="30" />
    <route name="16-10-11-14" edges="16to10 16to10.pocket 10to11 10to11.pocket 11to14" share="0.001154232" depart_m="30" />
    <route name="16-10-11-14-23" edges="16to10 16to10.pocket 10to11 10to11.pocket 11to14 11to14.pocket 14to23" share="0.0009084476" depart_m="30" />
    <route name="16-10-11-14-23-24" edges="16to10 16to10.pocket 10to11 10to11.pocket 11to14 11to14.pocket 14to23 14to23.pocket 23to24" share="9.787609e-05" depart_m="30" />
    <route name="16-10-15" edges="16to10 16to10.pocket 10to15" share="0.002163062" depart_m="30" />
    <route name="16-10-15-14" edges="16to10 16to10.pocket 10to15 10to15.pocket 15to14" share="0.000472186" depart_m="30" />
    <route name="16-10-15-14-23" edges="16to10 16to10.pocket 10to15 10to15.pocket 15to14 15to14.pocket 14to23" share="0.0002390652" depart_m="30" />
    <route name="16-10-15-22" edges="16to10 16to10.pocket 10to15 10to15.pocket 15to22" share="0.001535902" depart_m="30" />
    <route name="16-10-15-22-21" edges="16to10 16to10.pocket 10to15 10to15.pocket 15to22 15to22.pocket 22to21" share="0.0005692267" depart_m="30" />
    <route name="16-10-15-22-21-24" edges="16to10 16to10.pocket 10to15 10to15.pocket 15to22 15to22.pocket 22to21 22to21.pocket 21to24" share="0.0002446902" depart_m="30" />
    <route name="16-10-15-22-21-24-13" edges="16to10 16to10.pocket 10to15 10to15.pocket 15to22 15to22.pocket 22to21 22to21.pocket 21to24 21to24.pocket 24to13" share="0.0005367398" depart_m="30" />
    <route name="16-17" edges="16to17" share="0.007764836" depart_m="30" />
    <route name="16-17-10-9-5" edges="16to17 16to17.pocket 17to10 17to10.pocket 10to9 10to9.pocket 9to5" share="0.0001386578" depart_m="30" />
    <route name="16-17-10-11-4" edges="16to17 16to17.pocket 17to10 17to10.pocket 10to11 10to11.pocket 11to4" share="0.0001706557" depart_m="30" />
    <route name="16-17-10-11-4-3" edges="16to17 16to17.pocket 17to10 17to10.pocket 10to11 10to11.pocket 11to4 11to4.pocket 4to3" share="4.497009e-05" depart_m="30" />
    <route name="16-17-10-11-12" edges="16to17 16to17.pocket 17to10 17to10.pocket 10to11 10to11.pocket 11to12" share="0.0001941209" depart_m="30" />
    <route name="16-17-10-15" edges="16to17 16to17.pocket 17to10 17to10.pocket 10to15" share="0.0001663894" depart_m="30" />
    <route name="16-17-19" edges="16to17 16to17.pocket 17to19" share="0.003605103" depart_m="30" />
    <route name="16-17-19-15" edges="16to17 16to17.pocket 17to19 17to19.pocket 19to15" share="0.0009983361" depart_m="30" />
    <route name="16-17-19-15-14" edges="16to17 16to17.pocket 17to19 17to19.pocket 19to15 19to15.pocket 15to14" share="0.0003147907" depart_m="30" />
    <route name="16-17-19-15-22" edges="16to17 16to17.pocket 17to19 17to19.pocket 19to15 19to15.pocket 15to22" share="0.000682623" depart_m="30" />
    <route name="16-17-19-20" edges="16to17 16to17.pocket 17to19 17to19.pocket 19to20" share="0.004437049" depart_m="30" />
    <route name="16-17-19-20-21" edges="16to17 16to17.pocket 17to19 17to19.pocket 19to20 19to20.pocket 20to21" share="0.001007093" depart_m="30" />
    <route name="16-17-19-20-21-24" edges="16to17 16to17.pocket 17to19 17to19.pocket 19to20 19to20.pocket 20to21 20to21.pocket 21to24" share="0.0004893804" depart_m="30" />
    <route name="16-17-19-20-21-24-13" edges="16to17 16to17.pocket 17to19 17to19.pocket 19to20 19to20.pocket 20to21 20to21.pocket 21to24 21to24.pocket 24to13" share="0.0007514358" depart_m="30" />
    <route name="16-17-19-20-22" edges="16to17 16to17.pocket 17to19 17to19.pocket 19to20 19to20.pocket 20to22" share="0.001109262" depart_m="30" />
    <route name="16-17-19-20-22-21" edges="16to17 16to17.pocket 17to19 17to19.pocket 19to20 19to20.pocket 20to22 20to22.pocket 22to21" share="8.757334e-05" depart_m="30" />
    <route name="16-17-19-20-22-23" edges="16to17 16to17.pocket 17to19 17to19.pocket 19to20 19to20.pocket 20to22 20to22.pocket 22to23" share="0.0002390652" depart_m="30" />
    <route name="16-18" edges="16to18" share="0.001386578" depart_m="30" />
    <route name="16-18-7" edges="16to18 16to18.pocket 18to7" share="0.00213533" depart_m="30" />
    <route name="17-10" edges="17to10" share="0.01081531" depart_m="30" />
    <route name="17-10-9" edges="17to10 17to10.pocket 10to9" share="0.00249584" depart_m="30" />
    <route name="17-10-9-5" edges="17to10 17to10.pocket 10to9 10to9.pocket 9to5" share="0.0005268996" depart_m="30" />
    <route name="17-10-9-5-4" edges="17to10 17to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to4" share="0.0004977459" depart_m="30" />
    <route name="17-10-9-5-4-3" edges="17to10 17to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to4 5to4.pocket 4to3" share="8.757334e-05" depart_m="30" />
    <route name="17-10-9-5-4-3-1" edges="17to10 17to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to4 5to4.pocket 4to3 4to3.pocket 3to1" share="0.0001540642" depart_m="30" />
    <route name="17-10-9-5-6-2" edges="17to10 17to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to6 5to6.pocket 6to2" share="6.93289e-05" depart_m="30" />
    <route name="17-10-11" edges="17to10 17to10.pocket 10to11" share="0.002634498" depart_m="30" />
    <route name="17-10-11-4" edges="17to10 17to10.pocket 10to11 10to11.pocket 11to4" share="0.0008532787" depart_m="30" />
    <route name="17-10-11-4-3" edges="17to10 17to10.pocket 10to11 10to11.pocket 11to4 11to4.pocket 4to3" share="0.0001751467" depart_m="30" />
    <route name="17-10-11-4-3-1" edges="17to10 17to10.pocket 10to11 10to11.pocket 11to4 11to4.pocket 4to3 4to3.pocket 3to1" share="0.0004930055" depart_m="30" />
    <route name="17-10-11-12" edges="17to10 17to10.pocket 10to11 10to11.pocket 11to12" share="0.001580699" depart_m="30" />
    <route name="17-10-11-12-3" edges="17to10 17to10.pocket 10to11 10to11.pocket 11to12 11to12.pocket 12to3" share="1.459556e-05" depart_m="30" />
    <route name="17-10-11-12-13" edges="17to10 17to10.pocket 10to11 10to11.pocket 11to12 11to12.pocket 12to13" share="0.0002100876" depart_m="30" />
    <route name="17-10-11-14" edges="17to10 17to10.pocket 10to11 10to11.pocket 11to14" share="0.0007662667" depart_m="30" />
    <route name="17-10-15" edges="17to10 17to10.pocket 10to15" share="0.0009599386" depart_m="30" />
    <route name="17-10-15-14" edges="17to10 17to10.pocket 10to15 10to15.pocket 15to14" share="0.0002043378" depart_m="30" />
    <route name="17-10-15-22" edges="17to10 17to10.pocket 10to15 10to15.pocket 15to22" share="0.0005096611" depart_m="30" />
    <route name="17-16" edges="17to16" share="0.007764836" depart_m="30" />
    <route name="17-16-8" edges="17to16 17to16.pocket 16to8" share="0.003882418" depart_m="30" />
    <route name="17-16-8-6" edges="17to16 17to16.pocket 16to8 16to8.pocket 8to6" share="0.001386578" depart_m="30" />
    <route name="17-16-8-6-2" edges="17to16 17to16.pocket 16to8 16to8.pocket 8to6 8to6.pocket 6to2" share="0.0004853023" depart_m="30" />
    <route name="17-16-8-6-2-1" edges="17to16 17to16.pocket 16to8 16to8.pocket 8to6 8to6.pocket 6to2 6to2.pocket 2to1" share="0.0004621926" depart_m="30" />
    <route name="17-16-8-7" edges="17to16 17to16.pocket 16to8 16to8.pocket 8to7" share="0.00124792" depart_m="30" />
    <route name="17-16-10-9-5" edges="17to16 17to16.pocket 16to10 16to10.pocket 10to9 10to9.pocket 9to5" share="2.773156e-05" depart_m="30" />
    <route name="17-16-10-11" edges="17to16 17to16.pocket 16to10 16to10.pocket 10to11" share="0.0001386578" depart_m="30" />
    <route name="17-16-10-11-4" edges="17to16 17to16.pocket 16to10 16to10.pocket 10to11 10to11.pocket 11to4" share="3.555328e-05" depart_m="30" />
    <route name="17-16-10-11-12" edges="17to16 17to16.pocket 16to10 16to10.pocket 10to11 10to11.pocket 11to12" share="8.319468e-05" depart_m="30" />
    <route name="17-16-18" edges="17to16 17to16.pocket 16to18" share="0.001663894" depart_m="30" />
    <route name="17-16-18-7" edges="17to16 17to16.pocket 16to18 16to18.pocket 18to7" share="0.001525236" depart_m="30" />
    <route name="17-19" edges="17to19" share="0.004714365" depart_m="30" />
    <route name="17-19-15" edges="17to19 17to19.pocket 19to15" share="0.003199795" depart_m="30" />
    <route name="17-19-15-14" edges="17to19 17to19.pocket 19to15 19to15.pocket 15to14" share="0.0009706045" depart_m="30" />
    <route name="17-19-15-14-23" edges="17to19 17to19.pocket 19to15 19to15.pocket 15to14 15to14.pocket 14to23" share="0.0005546312" depart_m="30" />
    <route name="17-19-15-22" edges="17to19 17to19.pocket 19to15 19to15.pocket 15to22" share="0.001783814" depart_m="30" />
    <route name="17-19-15-22-21" edges="17to19 17to19.pocket 19to15 19to15.pocket 15to22 15to22.pocket 22to21" share="0.0001706557" depart_m="30" />
    <route name="17-19-15-22-21-24" edges="17to19 17to19.pocket 19to15 19to15.pocket 15to22 15to22.pocket 22to21 22to21.pocket 21to24" share="6.93289e-05" depart_m="30" />
    <route name="17-19-15-22-21-24-13" edges="17to19 17to19.pocket 19to15 19to15.pocket 15to22 15to22.pocket 22to21 22to21.pocket 21to24 21to24.pocket 24to13" share="0.0001260525" depart_m="30" />
    <route name="17-19-15-22-23" edges="17to19 17to19.pocket 19to15 19to15.pocket 15to22 15to22.pocket 22to23" share="0.0004313798" depart_m="30" />
    <route name="17-19-20" edges="17to19 17to19.pocket 19to20" share="0.004714365" depart_m="30" />
    <route name="17-19-20-21" edges="17to19 17to19.pocket 19to20 19to20.pocket 20to21" share="0.001322582" depart_m="30" />
    <route name="17-19-20-21-24" edges="17to19 17to19.pocket 19to20 19to20.pocket 20to21 20to21.pocket 21to24" share="0.0006701793" depart_m="30" />
    <route name="17-19-20-21-24-13" edges="17to19 17to19.pocket 19to20 19to20.pocket 20to21 20to21.pocket 21to24 21to24.pocket 24to13" share="0.001050438" depart_m="30" />
    <route name="17-19-20-22" edges="17to19 17to19.pocket 19to20 19to20.pocket 20to22" share="0.00242089" depart_m="30" />
    <route name="17-19-20-22-21" edges="17to19 17to19.pocket 19to20 19to20.pocket 20to22 20to22.pocket 22to21" share="0.0001706557" depart_m="30" />
    <route name="17-19-20-22-21-24" edges="17to19 17to19.pocket 19to20 19to20.pocket 20to22 20to22.pocket 22to21 22to21.pocket 21to24" share="9.243853e-05" depart_m="30" />
    <route name="17-19-20-22-23" edges="17to19 17to19.pocket 19to20 19to20.pocket 20to22 20to22.pocket 22to23" share="0.0006778825" depart_m="30" />
    <route name="18-7" edges="18to7" share="0.0005546312" depart_m="30" />
    <route name="18-7-8" edges="18to7 18to7.pocket 7to8" share="0.0004159734" depart_m="30" />
    <route name="18-7-8-6" edges="18to7 18to7.pocket 7to8 7to8.pocket 8to6" share="0.0001386578" depart_m="30" />
    <route name="18-7-8-6-2-1" edges="18to7 18to7.pocket 7to8 7to8.pocket 8to6 8to6.pocket 6to2 6to2.pocket 2to1" share="0.0001060324" depart_m="30" />
    <route name="18-16" edges="18to16" share="0.001386578" depart_m="30" />
    <route name="18-16-8" edges="18to16 18to16.pocket 16to8" share="0.0004159734" depart_m="30" />
    <route name="18-16-8-6" edges="18to16 18to16.pocket 16to8 16to8.pocket 8to6" share="0.0001386578" depart_m="30" />
    <route name="18-16-8-6-2-1" edges="18to16 18to16.pocket 16to8 16to8.pocket 8to6 8to6.pocket 6to2 6to2.pocket 2to1" share="0.0001060324" depart_m="30" />
    <route name="18-16-10" edges="18to16 18to16.pocket 16to10" share="0.001941209" depart_m="30" />
    <route name="18-16-10-9" edges="18to16 18to16.pocket 16to10 16to10.pocket 10to9" share="0.0004991681" depart_m="30" />
    <route name="18-16-10-9-5-4" edges="18to16 18to16.pocket 16to10 16to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to4" share="9.954918e-05" depart_m="30" />
    <route name="18-16-10-11" edges="18to16 18to16.pocket 16to10 16to10.pocket 10to11" share="0.0004991681" depart_m="30" />
    <route name="18-16-10-11-4" edges="18to16 18to16.pocket 16to10 16to10.pocket 10to11 10to11.pocket 11to4" share="0.0001564344" depart_m="30" />
    <route name="18-16-10-11-4-3-1" edges="18to16 18to16.pocket 16to10 16to10.pocket 10to11 10to11.pocket 11to4 11to4.pocket 4to3 4to3.pocket 3to1" share="6.525073e-05" depart_m="30" />
    <route name="18-16-10-11-12" edges="18to16 18to16.pocket 16to10 16to10.pocket 10to11 10to11.pocket 11to12" share="0.0004991681" depart_m="30" />
    <route name="18-16-10-11-12-13" edges="18to16 18to16.pocket 16to10 16to10.pocket 10to11 10to11.pocket 11to12 11to12.pocket 12to13" share="7.495016e-06" depart_m="30" />
    <route name="18-16-10-11-14" edges="18to16 18to16.pocket 16to10 16to10.pocket 10to11 10to11.pocket 11to14" share="0.0001648903" depart_m="30" />
    <route name="18-16-10-11-14-23" edges="18to16 18to16.pocket 16to10 16to10.pocket 10to11 10to11.pocket 11to14 11to14.pocket 14to23" share="2.998006e-05" depart_m="30" />
    <route name="18-16-10-15" edges="18to16 18to16.pocket 16to10 16to10.pocket 10to15" share="0.0003555328" depart_m="30" />
    <route name="18-16-10-15-14" edges="18to16 18to16.pocket 16to10 16to10.pocket 10to15 10to15.pocket 15to14" share="6.745514e-05" depart_m="30" />
    <route name="18-16-10-15-14-23" edges="18to16 18to16.pocket 16to10 16to10.pocket 10to15 10to15.pocket 15to14 15to14.pocket 14to23" share="2.248505e-05" depart_m="30" />
    <route name="18-16-10-15-22" edges="18to16 18to16.pocket 16to10 16to10.pocket 10to15 10to15.pocket 15to22" share="2.248505e-05" depart_m="30" />
    <route name="18-16-17" edges="18to16 18to16.pocket 16to17" share="0.001663894" depart_m="30" />
    <route name="18-16-17-10-9" edges="18to16 18to16.pocket 16to17 16to17.pocket 17to10 17to10.pocket 10to9" share="5.546312e-05" depart_m="30" />
    <route name="18-16-17-10-11" edges="18to16 18to16.pocket 16to17 16to17.pocket 17to10 17to10.pocket 10to11" share="5.546312e-05" depart_m="30" />
    <route name="18-16-17-10-11-4" edges="18to16 18to16.pocket 16to17 16to17.pocket 17to10 17to10.pocket 10to11 10to11.pocket 11to4" share="2.133197e-05" depart_m="30" />
    <route name="18-16-17-10-11-12" edges="18to16 18to16.pocket 16to17 16to17.pocket 17to10 17to10.pocket 10to11 10to11.pocket 11to12" share="5.546312e-05" depart_m="30" />
    <route name="18-16-17-10-15" edges="18to16 18to16.pocket 16to17 16to17.pocket 17to10 17to10.pocket 10to15" share="2.844262e-05" depart_m="30" />
    <route name="18-16-17-19" edges="18to16 18to16.pocket 16to17 16to17.pocket 17to19" share="0.0008319468" depart_m="30" />
    <route name="18-16-17-19-15" edges="18to16 18to16.pocket 16to17 16to17.pocket 17to19 17to19.pocket 19to15" share="0.0001706557" depart_m="30" />
    <route name="18-16-17-19-15-14" edges="18to16 18to16.pocket 16to17 16to17.pocket 17to19 17to19.pocket 19to15 19to15.pocket 15to14" share="4.497009e-05" depart_m="30" />
    <route name="18-20" edges="18to20" share="0.001109262" depart_m="30" />
    <route name="18-20-21" edges="18to20 18to20.pocket 20to21" share="0.0002548305" depart_m="30" />
    <route name="18-20-21-22" edges="18to20 18to20.pocket 20to21 20to21.pocket 21to22" share="6.745514e-05" depart_m="30" />
    <route name="18-20-21-24-13" edges="18to20 18to20.pocket 20to21 20to21.pocket 21to24 21to24.pocket 24to13" share="0.0002473355" depart_m="30" />
    <route name="18-20-22" edges="18to20 18to20.pocket 20to22" share="0.0007420066" depart_m="30" />
    <route name="18-20-22-21" edges="18to20 18to20.pocket 20to22 20to22.pocket 22to21" share="2.248505e-05" depart_m="30" />
    <route name="18-20-22-21-24-13" edges="18to20 18to20.pocket 20to22 20to22.pocket 22to21 22to21.pocket 21to24 21to24.pocket 24to13" share="2.248505e-05" depart_m="30" />
    <route name="18-20-22-23" edges="18to20 18to20.pocket 20to22 20to22.pocket 22to23" share="0.0002248505" depart_m="30" />
    <route name="19-15" edges="19to15" share="0.002218525" depart_m="30" />
    <route name="19-15-10" edges="19to15 19to15.pocket 15to10" share="0.001372712" depart_m="30" />
    <route name="19-15-10-9" edges="19to15 19to15.pocket 15to10 15to10.pocket 10to9" share="0.0003050471" depart_m="30" />
    <route name="19-15-10-9-5" edges="19to15 19to15.pocket 15to10 15to10.pocket 10to9 10to9.pocket 9to5" share="7.626179e-05" depart_m="30" />
    <route name="19-15-10-9-5-4" edges="19to15 19to15.pocket 15to10 15to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to4" share="0.0001039933" depart_m="30" />
    <route name="19-15-10-9-5-4-3-1" edges="19to15 19to15.pocket 15to10 15to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to4 5to4.pocket 4to3 4to3.pocket 3to1" share="0.0001147513" depart_m="30" />
    <route name="19-15-10-9-5-6-2" edges="19to15 19to15.pocket 15to10 15to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to6 5to6.pocket 6to2" share="6.93289e-06" depart_m="30" />
    <route name="19-15-10-11" edges="19to15 19to15.pocket 15to10 15to10.pocket 10to11" share="0.0002844262" depart_m="30" />
    <route name="19-15-10-11-12" edges="19to15 19to15.pocket 15to10 15to10.pocket 10to11 10to11.pocket 11to12" share="0.0002133197" depart_m="30" />
    <route name="19-15-14" edges="19to15 19to15.pocket 15to14" share="0.0008319468" depart_m="30" />
    <route name="19-15-14-11" edges="19to15 19to15.pocket 15to14 15to14.pocket 14to11" share="8.532787e-05" depart_m="30" />
    <route name="19-15-14-11-12" edges="19to15 19to15.pocket 15to14 15to14.pocket 14to11 14to11.pocket 11to12" share="6.39959e-05" depart_m="30" />
    <route name="19-15-14-23" edges="19to15 19to15.pocket 15to14 15to14.pocket 14to23" share="0.0002773156" depart_m="30" />
    <route name="19-15-22" edges="19to15 19to15.pocket 15to22" share="0.001331115" depart_m="30" />
    <route name="19-15-22-21" edges="19to15 19to15.pocket 15to22 15to22.pocket 22to21" share="0.0001109262" depart_m="30" />
    <route name="19-15-22-21-24" edges="19to15 19to15.pocket 15to22 15to22.pocket 22to21 22to21.pocket 21to24" share="2.189334e-05" depart_m="30" />
    <route name="19-15-22-21-24-13" edges="19to15 19to15.pocket 15to22 15to22.pocket 22to21 22to21.pocket 21to24 21to24.pocket 24to13" share="6.568001e-05" depart_m="30" />
    <route name="19-15-22-23" edges="19to15 19to15.pocket 15to22 15to22.pocket 22to23" share="0.0002133197" depart_m="30" />
    <route name="19-17" edges="19to17" share="0.004714365" depart_m="30" />
    <route name="19-17-10" edges="19to17 19to17.pocket 17to10" share="0.003494176" depart_m="30" />
    <route name="19-17-10-9" edges="19to17 19to17.pocket 17to10 17to10.pocket 10to9" share="0.0007764836" depart_m="30" />
    <route name="19-17-10-9-5" edges="19to17 19to17.pocket 17to10 17to10.pocket 10to9 10to9.pocket 9to5" share="0.0001941209" depart_m="30" />
    <route name="19-17-10-9-5-4" edges="19to17 19to17.pocket 17to10 17to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to4" share="0.00015599" depart_m="30" />
    <route name="19-17-10-9-5-6-2" edges="19to17 19to17.pocket 17to10 17to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to6 5to6.pocket 6to2" share="2.773156e-05" depart_m="30" />
    <route name="19-17-10-11" edges="19to17 19to17.pocket 17to10 17to10.pocket 10to11" share="0.0007395082" depart_m="30" />
    <route name="19-17-10-11-4" edges="19to17 19to17.pocket 17to10 17to10.pocket 10to11 10to11.pocket 11to4" share="0.0002946478" depart_m="30" />
    <route name="19-17-10-11-4-3-1" edges="19to17 19to17.pocket 17to10 17to10.pocket 10to11 10to11.pocket 11to4 11to4.pocket 4to3 4to3.pocket 3to1" share="0.000315566" depart_m="30" />
    <route name="19-17-10-11-12" edges="19to17 19to17.pocket 17to10 17to10.pocket 10to11 10to11.pocket 11to12" share="0.0005546312" depart_m="30" />
    <route name="19-17-16" edges="19to17 19to17.pocket 17to16" share="0.003605103" depart_m="30" />
    <route name="19-17-16-8" edges="19to17 19to17.pocket 17to16 17to16.pocket 16to8" share="0.001941209" depart_m="30" />
    <route name="19-17-16-8-6" edges="19to17 19to17.pocket 17to16 17to16.pocket 16to8 16to8.pocket 8to6" share="0.0005546312" depart_m="30" />
    <route name="19-17-16-8-6-2" edges="19to17 19to17.pocket 17to16 17to16.pocket 16to8 16to8.pocket 8to6 8to6.pocket 6to2" share="0.0002426511" depart_m="30" />
    <route name="19-17-16-8-6-2-1" edges="19to17 19to17.pocket 17to16 17to16.pocket 16to8 16to8.pocket 8to6 8to6.pocket 6to2 6to2.pocket 2to1" share="0.0004016295" depart_m="30" />
    <route name="19-17-16-8-7" edges="19to17 19to17.pocket 17to16 17to16.pocket 16to8 16to8.pocket 8to7" share="0.0004991681" depart_m="30" />
    <route name="19-17-16-10" edges="19to17 19to17.pocket 17to16 17to16.pocket 16to10" share="0.000124792" depart_m="30" />
    <route name="19-17-16-10-9" edges="19to17 19to17.pocket 17to16 17to16.pocket 16to10 16to10.pocket 10to9" share="2.773156e-05" depart_m="30" />
    <route name="19-17-16-10-9-5" edges="19to17 19to17.pocket 17to16 17to16.pocket 16to10 16to10.pocket 10to9 10to9.pocket 9to5" share="6.93289e-06" depart_m="30" />
    <route name="19-17-16-18" edges="19to17 19to17.pocket 17to16 17to16.pocket 16to18" share="0.0008319468" depart_m="30" />
    <route name="19-17-16-18-7" edges="19to17 19to17.pocket 17to16 17to16.pocket 16to18 16to18.pocket 18to7" share="0.0006100943" depart_m="30" />
    <route name="19-20" edges="19to20" share="0.003327787" depart_m="30" />
    <route name="19-20-21" edges="19to20 19to20.pocket 20to21" share="0.0008874099" depart_m="30" />
    <route name="19-20-21-22" edges="19to20 19to20.pocket 20to21 20to21.pocket 21to22" share="0.0001663894" depart_m="30" />
    <route name="19-20-21-24" edges="19to20 19to20.pocket 20to21 20to21.pocket 21to24" share="0.0002262311" depart_m="30" />
    <route name="19-20-21-24-13" edges="19to20 19to20.pocket 20to21 20to21.pocket 21to24 21to24.pocket 24to13" share="0.0006786934" depart_m="30" />
    <route name="19-20-22" edges="19to20 19to20.pocket 20to22" share="0.001830283" depart_m="30" />
    <route name="19-20-22-21" edges="19to20 19to20.pocket 20to22 20to22.pocket 22to21" share="0.0001109262" depart_m="30" />
    <route name="19-20-22-21-24" edges="19to20 19to20.pocket 20to22 20to22.pocket 22to21 22to21.pocket 21to24" share="2.919111e-05" depart_m="30" />
    <route name="19-20-22-21-24-13" edges="19to20 19to20.pocket 20to22 20to22.pocket 22to21 22to21.pocket 21to24 21to24.pocket 24to13" share="8.757334e-05" depart_m="30" />
    <route name="19-20-22-23" edges="19to20 19to20.pocket 20to22 20to22.pocket 22to23" share="0.0003413115" depart_m="30" />
    <route name="20-18" edges="20to18" share="0.001109262" depart_m="30" />
    <route name="20-18-7" edges="20to18 20to18.pocket 18to7" share="0.001386578" depart_m="30" />
    <route name="20-18-7-8-6" edges="20to18 20to18.pocket 18to7 18to7.pocket 7to8 7to8.pocket 8to6" share="4.378667e-05" depart_m="30" />
    <route name="20-18-7-8-6-2" edges="20to18 20to18.pocket 18to7 18to7.pocket 7to8 7to8.pocket 8to6 8to6.pocket 6to2" share="1.459556e-05" depart_m="30" />
    <route name="20-19" edges="20to19" share="0.003327787" depart_m="30" />
    <route name="20-19-15" edges="20to19 20to19.pocket 19to15" share="0.001677759" depart_m="30" />
    <route name="20-19-15-10" edges="20to19 20to19.pocket 19to15 19to15.pocket 15to10" share="0.001244365" depart_m="30" />
    <route name="20-19-15-10-9" edges="20to19 20to19.pocket 19to15 19to15.pocket 15to10 15to10.pocket 10to9" share="0.0002986476" depart_m="30" />
    <route name="20-19-15-10-9-5" edges="20to19 20to19.pocket 19to15 19to15.pocket 15to10 15to10.pocket 10to9 10to9.pocket 9to5" share="4.977459e-05" depart_m="30" />
    <route name="20-19-15-10-11" edges="20to19 20to19.pocket 19to15 19to15.pocket 15to10 15to10.pocket 10to11" share="0.00031198" depart_m="30" />
    <route name="20-19-15-10-11-12" edges="20to19 20to19.pocket 19to15 19to15.pocket 15to10 15to10.pocket 10to11 10to11.pocket 11to12" share="0.0002599834" depart_m="30" />
    <route name="20-19-15-14" edges="20to19 20to19.pocket 19to15 19to15.pocket 15to14" share="0.0005892956" depart_m="30" />
    <route name="20-19-17" edges="20to19 20to19.pocket 19to17" share="0.004714365" depart_m="30" />
    <route name="20-19-17-10" edges="20to19 20to19.pocket 19to17 19to17.pocket 17to10" share="0.004266394" depart_m="30" />
    <route name="20-19-17-10-9" edges="20to19 20to19.pocket 19to17 19to17.pocket 17to10 17to10.pocket 10to9" share="0.001023934" depart_m="30" />
    <route name="20-19-17-10-9-5" edges="20to19 20to19.pocket 19to17 19to17.pocket 17to10 17to10.pocket 10to9 10to9.pocket 9to5" share="0.0001706557" depart_m="30" />
    <route name="20-19-17-10-9-5-4" edges="20to19 20to19.pocket 19to17 19to17.pocket 17to10 17to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to4" share="0.0002995008" depart_m="30" />
    <route name="20-19-17-10-9-5-6" edges="20to19 20to19.pocket 19to17 19to17.pocket 17to10 17to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to6" share="8.757334e-05" depart_m="30" />
    <route name="20-19-17-10-9-5-6-2" edges="20to19 20to19.pocket 19to17 19to17.pocket 17to10 17to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to6 5to6.pocket 6to2" share="2.919111e-05" depart_m="30" />
    <route name="20-19-17-10-11" edges="20to19 20to19.pocket 19to17 19to17.pocket 17to10 17to10.pocket 10to11" share="0.00109193" depart_m="30" />
    <route name="20-19-17-10-11-4" edges="20to19 20to19.pocket 19to17 19to17.pocket 17to10 17to10.pocket 10to11 10to11.pocket 11to4" share="0.0003993344" depart_m="30" />
    <route name="20-19-17-10-11-4-3-1" edges="20to19 20to19.pocket 19to17 19to17.pocket 17to10 17to10.pocket 10to11 10to11.pocket 11to4 11to4.pocket 4to3 4to3.pocket 3to1" share="0.0002647103" depart_m="30" />
    <route name="20-19-17-10-11-12" edges="20to19 20to19.pocket 19to17 19to17.pocket 17to10 17to10.pocket 10to11 10to11.pocket 11to12" share="0.0009099418" depart_m="30" />
    <route name="20-19-17-16" edges="20to19 20to19.pocket 19to17 19to17.pocket 17to16" share="0.004437049" depart_m="30" />
    <route name="20-19-17-16-8" edges="20to19 20to19.pocket 19to17 19to17.pocket 17to16 17to16.pocket 16to8" share="0.00249584" depart_m="30" />
    <route name="20-19-17-16-8-6" edges="20to19 20to19.pocket 19to17 19to17.pocket 17to16 17to16.pocket 16to8 16to8.pocket 8to6" share="0.0007005867" depart_m="30" />
    <route name="20-19-17-16-8-6-2" edges="20to19 20to19.pocket 19to17 19to17.pocket 17to16 17to16.pocket 16to8 16to8.pocket 8to6 8to6.pocket 6to2" share="0.0002335289" depart_m="30" />
    <route name="20-19-17-16-8-6-2-1" edges="20to19 20to19.pocket 19to17 19to17.pocket 17to16 17to16.pocket 16to8 16to8.pocket 8to6 8to6.pocket 6to2 6to2.pocket 2to1" share="0.0004537891" depart_m="30" />
    <route name="20-21" edges="20to21" share="0.003327787" depart_m="30" />
    <route name="20-21-22-23" edges="20to21 20to21.pocket 21to22 21to22.pocket 22to23" share="9.954918e-05" depart_m="30" />
    <route name="20-21-24" edges="20to21 20to21.pocket 21to24" share="0.0009983361" depart_m="30" />
    <route name="20-21-24-13" edges="20to21 20to21.pocket 21to24 21to24.pocket 24to13" share="0.001497504" depart_m="30" />
    <route name="20-22" edges="20to22" share="0.006655574" depart_m="30" />
    <route name="20-22-15" edges="20to22 20to22.pocket 22to15" share="0.001372712" depart_m="30" />
    <route name="20-22-15-10" edges="20to22 20to22.pocket 22to15 22to15.pocket 15to10" share="0.001422131" depart_m="30" />
    <route name="20-22-15-10-9" edges="20to22 20to22.pocket 22to15 22to15.pocket 15to10 15to10.pocket 10to9" share="0.0003413115" depart_m="30" />
    <route name="20-22-15-10-9-5" edges="20to22 20to22.pocket 22to15 22to15.pocket 15to10 15to10.pocket 10to9 10to9.pocket 9to5" share="5.688525e-05" depart_m="30" />
    <route name="20-22-15-10-11" edges="20to22 20to22.pocket 22to15 22to15.pocket 15to10 15to10.pocket 10to11" share="0.0002599834" depart_m="30" />
    <route name="20-22-15-10-11-12" edges="20to22 20to22.pocket 22to15 22to15.pocket 15to10 15to10.pocket 10to11 10to11.pocket 11to12" share="0.0002166528" depart_m="30" />
    <route name="20-22-15-14" edges="20to22 20to22.pocket 22to15 22to15.pocket 15to14" share="0.0003466445" depart_m="30" />
    <route name="20-22-15-14-11-4" edges="20to22 20to22.pocket 22to15 22to15.pocket 15to14 15to14.pocket 14to11 14to11.pocket 11to4" share="0.0001331115" depart_m="30" />
    <route name="20-22-15-14-11-4-3-1" edges="20to22 20to22.pocket 22to15 22to15.pocket 15to14 15to14.pocket 14to11 14to11.pocket 11to4 11to4.pocket 4to3 4to3.pocket 3to1" share="0.0001134473" depart_m="30" />
    <route name="20-22-21-24" edges="20to22 20to22.pocket 22to21 22to21.pocket 21to24" share="0.0001109262" depart_m="30" />
    <route name="20-22-21-24-13" edges="20to22 20to22.pocket 22to21 22to21.pocket 21to24 21to24.pocket 24to13" share="0.0001663894" depart_m="30" />
    <route name="20-22-23" edges="20to22 20to22.pocket 22to23" share="0.00184166" depart_m="30" />
    <route name="20-22-23-14" edges="20to22 20to22.pocket 22to23 22to23.pocket 23to14" share="0.0004506378" depart_m="30" />
    <route name="21-20" edges="21to20" share="0.003327787" depart_m="30" />
    <route name="21-20-18" edges="21to20 21to20.pocket 20to18" share="0.0002184911" depart_m="30" />
    <route name="21-20-18-7" edges="21to20 21to20.pocket 20to18 20to18.pocket 18to7" share="0.0003751917" depart_m="30" />
    <route name="21-20-19" edges="21to20 21to20.pocket 20to19" share="0.0007487521" depart_m="30" />
    <route name="21-20-19-17" edges="21to20 21to20.pocket 20to19 20to19.pocket 19to17" share="0.001169222" depart_m="30" />
    <route name="21-20-19-17-16" edges="21to20 21to20.pocket 20to19 20to19.pocket 19to17 19to17.pocket 17to16" share="0.0009243853" depart_m="30" />
    <route name="21-20-19-17-16-8" edges="21to20 21to20.pocket 20to19 20to19.pocket 19to17 19to17.pocket 17to16 17to16.pocket 16to8" share="0.0003211023" depart_m="30" />
    <route name="21-20-19-17-16-8-6" edges="21to20 21to20.pocket 20to19 20to19.pocket 19to17 19to17.pocket 17to16 17to16.pocket 16to8 16to8.pocket 8to6" share="2.248505e-05" depart_m="30" />
    <route name="21-22" edges="21to22" share="0.004991681" depart_m="30" />
    <route name="21-22-15" edges="21to22 21to22.pocket 22to15" share="0.002218525" depart_m="30" />
    <route name="21-22-15-10" edges="21to22 21to22.pocket 22to15 22to15.pocket 15to10" share="0.003327787" depart_m="30" />
    <route name="21-22-15-10-9" edges="21to22 21to22.pocket 22to15 22to15.pocket 15to10 15to10.pocket 10to9" share="0.0008319468" depart_m="30" />
    <route name="21-22-15-10-9-5" edges="21to22 21to22.pocket 22to15 22to15.pocket 15to10 15to10.pocket 10to9 10to9.pocket 9to5" share="0.0002773156" depart_m="30" />
    <route name="21-22-15-10-9-5-4" edges="21to22 21to22.pocket 22to15 22to15.pocket 15to10 15to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to4" share="0.0001848771" depart_m="30" />
    <route name="21-22-15-10-9-5-4-3-1" edges="21to22 21to22.pocket 22to15 22to15.pocket 15to10 15to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to4 5to4.pocket 4to3 4to3.pocket 3to1" share="7.189663e-05" depart_m="30" />
    <route name="21-22-15-10-9-5-6" edges="21to22 21to22.pocket 22to15 22to15.pocket 15to10 15to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to6" share="0.0001798804" depart_m="30" />
    <route name="21-22-15-10-9-8" edges="21to22 21to22.pocket 22to15 22to15.pocket 15to10 15to10.pocket 10to9 10to9.pocket 9to8" share="0.0007297779" depart_m="30" />
    <route name="21-22-15-10-9-8-6" edges="21to22 21to22.pocket 22to15 22to15.pocket 15to10 15to10.pocket 10to9 10to9.pocket 9to8 9to8.pocket 8to6" share="7.495016e-05" depart_m="30" />
    <route name="21-22-15-10-9-8-7" edges="21to22 21to22.pocket 22to15 22to15.pocket 15to10 15to10.pocket 10to9 10to9.pocket 9to8 9to8.pocket 8to7" share="8.156341e-05" depart_m="30" />
    <route name="21-22-15-10-11" edges="21to22 21to22.pocket 22to15 22to15.pocket 15to10 15to10.pocket 10to11" share="0.000693289" depart_m="30" />
    <route name="21-22-15-10-11-4" edges="21to22 21to22.pocket 22to15 22to15.pocket 15to10 15to10.pocket 10to11 10to11.pocket 11to4" share="0.0002352981" depart_m="30" />
    <route name="21-22-15-10-11-4-3-1" edges="21to22 21to22.pocket 22to15 22to15.pocket 15to10 15to10.pocket 10to11 10to11.pocket 11to4 11to4.pocket 4to3 4to3.pocket 3to1" share="0.0001335223" depart_m="30" />
    <route name="21-22-15-10-11-12" edges="21to22 21to22.pocket 22to15 22to15.pocket 15to10 15to10.pocket 10to11 10to11.pocket 11to12" share="0.0005199667" depart_m="30" />
    <route name="21-22-15-10-16" edges="21to22 21to22.pocket 22to15 22to15.pocket 15to10 15to10.pocket 10to16" share="0.0006008504" depart_m="30" />
    <route name="21-22-15-10-17" edges="21to22 21to22.pocket 22to15 22to15.pocket 15to10 15to10.pocket 10to17" share="0.0001798804" depart_m="30" />
    <route name="21-22-15-14" edges="21to22 21to22.pocket 22to15 22to15.pocket 15to14" share="0.0005546312" depart_m="30" />
    <route name="21-22-15-14-11" edges="21to22 21to22.pocket 22to15 22to15.pocket 15to14 15to14.pocket 14to11" share="0.0002218525" depart_m="30" />
    <route name="21-22-15-14-11-4" edges="21to22 21to22.pocket 22to15 22to15.pocket 15to14 15to14.pocket 14to11 14to11.pocket 11to4" share="0.000134456" depart_m="30" />
    <route name="21-22-15-14-11-4-3-1" edges="21to22 21to22.pocket 22to15 22to15.pocket 15to14 15to14.pocket 14to11 14to11.pocket 11to4 11to4.pocket 4to3 4to3.pocket 3to1" share="7.189663e-05" depart_m="30" />
    <route name="21-22-15-14-11-12" edges="21to22 21to22.pocket 22to15 22to15.pocket 15to14 15to14.pocket 14to11 14to11.pocket 11to12" share="0.0001663894" depart_m="30" />
    <route name="21-22-15-19" edges="21to22 21to22.pocket 22to15 22to15.pocket 15to19" share="0.0002773156" depart_m="30" />
    <route name="21-22-15-19-17" edges="21to22 21to22.pocket 22to15 22to15.pocket 15to19 15to19.pocket 19to17" share="0.0003147907" depart_m="30" />
    <route name="21-22-15-19-17-16" edges="21to22 21to22.pocket 22to15 22to15.pocket 15to19 15to19.pocket 19to17 19to17.pocket 17to16" share="0.0001386578" depart_m="30" />
    <route name="21-22-20-18" edges="21to22 21to22.pocket 22to20 22to20.pocket 20to18" share="5.882452e-05" depart_m="30" />
    <route name="21-22-20-18-7" edges="21to22 21to22.pocket 22to20 22to20.pocket 20to18 20to18.pocket 18to7" share="9.787609e-05" depart_m="30" />
    <route name="21-22-20-19" edges="21to22 21to22.pocket 22to20 22to20.pocket 20to19" share="8.319468e-05" depart_m="30" />
    <route name="21-22-20-19-17-16-8" edges="21to22 21to22.pocket 22to20 22to20.pocket 20to19 20to19.pocket 19to17 19to17.pocket 17to16 17to16.pocket 16to8" share="5.838223e-05" depart_m="30" />
    <route name="21-22-23" edges="21to22 21to22.pocket 22to23" share="0.001941209" depart_m="30" />
    <route name="21-22-23-14" edges="21to22 21to22.pocket 22to23 22to23.pocket 23to14" share="0.0005268996" depart_m="30" />
    <route name="21-22-23-14-11" edges="21to22 21to22.pocket 22to23 22to23.pocket 23to14 23to14.pocket 14to11" share="0.0001941209" depart_m="30" />
    <route name="21-22-23-14-11-12" edges="21to22 21to22.pocket 22to23 22to23.pocket 23to14 23to14.pocket 14to11 14to11.pocket 11to12" share="0.0001455907" depart_m="30" />
    <route name="21-24" edges="21to24" share="0.001386578" depart_m="30" />
    <route name="21-24-13" edges="21to24 21to24.pocket 24to13" share="0.001663894" depart_m="30" />
    <route name="21-24-23-14" edges="21to24 21to24.pocket 24to23 24to23.pocket 23to14" share="2.773156e-05" depart_m="30" />
    <route name="22-15" edges="22to15" share="0.007210205" depart_m="30" />
    <route name="22-15-10" edges="22to15 22to15.pocket 15to10" share="0.007210205" depart_m="30" />
    <route name="22-15-10-9" edges="22to15 22to15.pocket 15to10 15to10.pocket 10to9" share="0.001941209" depart_m="30" />
    <route name="22-15-10-9-5" edges="22to15 22to15.pocket 15to10 15to10.pocket 10to9 10to9.pocket 9to5" share="0.0005546312" depart_m="30" />
    <route name="22-15-10-9-5-4" edges="22to15 22to15.pocket 15to10 15to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to4" share="0.0003697541" depart_m="30" />
    <route name="22-15-10-9-5-4-3" edges="22to15 22to15.pocket 15to10 15to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to4 5to4.pocket 4to3" share="8.051098e-05" depart_m="30" />
    <route name="22-15-10-9-5-4-3-1" edges="22to15 22to15.pocket 15to10 15to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to4 5to4.pocket 4to3 4to3.pocket 3to1" share="0.0002875865" depart_m="30" />
    <route name="22-15-10-9-5-6" edges="22to15 22to15.pocket 15to10 15to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to6" share="0.0003697541" depart_m="30" />
    <route name="22-15-10-9-5-6-2" edges="22to15 22to15.pocket 15to10 15to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to6 5to6.pocket 6to2" share="0.0001848771" depart_m="30" />
    <route name="22-15-10-9-8" edges="22to15 22to15.pocket 15to10 15to10.pocket 10to9 10to9.pocket 9to8" share="0.001137705" depart_m="30" />
    <route name="22-15-10-9-8-6" edges="22to15 22to15.pocket 15to10 15to10.pocket 10to9 10to9.pocket 9to8 9to8.pocket 8to6" share="0.0001564344" depart_m="30" />
    <route name="22-15-10-9-8-6-2" edges="22to15 22to15.pocket 15to10 15to10.pocket 10to9 10to9.pocket 9to8 9to8.pocket 8to6 8to6.pocket 6to2" share="7.821722e-05" depart_m="30" />
    <route name="22-15-10-9-8-7" edges="22to15 22to15.pocket 15to10 15to10.pocket 10to9 10to9.pocket 9to8 9to8.pocket 8to7" share="0.0005621262" depart_m="30" />
    <route name="22-15-10-11" edges="22to15 22to15.pocket 15to10 15to10.pocket 10to11" share="0.001906545" depart_m="30" />
    <route name="22-15-10-11-4" edges="22to15 22to15.pocket 15to10 15to10.pocket 10to11 10to11.pocket 11to4" share="0.0004705961" depart_m="30" />
    <route name="22-15-10-11-4-3" edges="22to15 22to15.pocket 15to10 15to10.pocket 10to11 10to11.pocket 11to4 11to4.pocket 4to3" share="0.0001252393" depart_m="30" />
    <route name="22-15-10-11-4-3-1" edges="22to15 22to15.pocket 15to10 15to10.pocket 10to11 10to11.pocket 11to4 11to4.pocket 4to3 4to3.pocket 3to1" share="0.0005340893" depart_m="30" />
    <route name="22-15-10-11-12" edges="22to15 22to15.pocket 15to10 15to10.pocket 10to11 10to11.pocket 11to12" share="0.001213256" depart_m="30" />
    <route name="22-15-10-16" edges="22to15 22to15.pocket 15to10 15to10.pocket 10to16" share="0.001978684" depart_m="30" />
    <route name="22-15-10-16-8" edges="22to15 22to15.pocket 15to10 15to10.pocket 10to16 10to16.pocket 16to8" share="7.110656e-05" depart_m="30" />
    <route name="22-15-10-16-18" edges="22to15 22to15.pocket 15to10 15to10.pocket 10to16 10to16.pocket 16to18" share="0.0001386578" depart_m="30" />
    <route name="22-15-10-16-18-7" edges="22to15 22to15.pocket 15to10 15to10.pocket 10to16 10to16.pocket 16to18 16to18.pocket 18to7" share="3.747508e-05" depart_m="30" />
    <route name="22-15-10-17" edges="22to15 22to15.pocket 15to10 15to10.pocket 10to17" share="0.00108793" depart_m="30" />
    <route name="22-15-14" edges="22to15 22to15.pocket 15to14" share="0.001663894" depart_m="30" />
    <route name="22-15-14-11" edges="22to15 22to15.pocket 15to14 15to14.pocket 14to11" share="0.0006100943" depart_m="30" />
    <route name="22-15-14-11-4" edges="22to15 22to15.pocket 15to14 15to14.pocket 14to11 14to11.pocket 11to4" share="0.0002689121" depart_m="30" />
    <route name="22-15-14-11-4-3" edges="22to15 22to15.pocket 15to14 15to14.pocket 14to11 14to11.pocket 11to4 11to4.pocket 4to3" share="7.156531e-05" depart_m="30" />
    <route name="22-15-14-11-4-3-1" edges="22to15 22to15.pocket 15to14 15to14.pocket 14to11 14to11.pocket 11to4 11to4.pocket 4to3 4to3.pocket 3to1" share="0.0002875865" depart_m="30" />
    <route name="22-15-14-11-12" edges="22to15 22to15.pocket 15to14 15to14.pocket 14to11 14to11.pocket 11to12" share="0.0003882418" depart_m="30" />
    <route name="22-15-19" edges="22to15 22to15.pocket 15to19" share="0.001747088" depart_m="30" />
    <route name="22-15-19-17" edges="22to15 22to15.pocket 15to19 15to19.pocket 19to17" share="0.001571455" depart_m="30" />
    <route name="22-15-19-17-16" edges="22to15 22to15.pocket 15to19 15to19.pocket 19to17 19to17.pocket 17to16" share="0.0005396411" depart_m="30" />
    <route name="22-20" edges="22to20" share="0.006655574" depart_m="30" />
    <route name="22-20-18" edges="22to20 22to20.pocket 20to18" share="0.0006470697" depart_m="30" />
    <route name="22-20-18-7" edges="22to20 22to20.pocket 20to18 20to18.pocket 18to7" share="0.0007869767" depart_m="30" />
    <route name="22-20-19" edges="22to20 22to20.pocket 20to19" share="0.001497504" depart_m="30" />
    <route name="22-20-19-17" edges="22to20 22to20.pocket 20to19 20to19.pocket 19to17" share="0.00205498" depart_m="30" />
    <route name="22-20-19-17-16" edges="22to20 22to20.pocket 20to19 20to19.pocket 19to17 19to17.pocket 17to16" share="0.0008094617" depart_m="30" />
    <route name="22-20-19-17-16-8" edges="22to20 22to20.pocket 20to19 20to19.pocket 19to17 19to17.pocket 17to16 17to16.pocket 16to8" share="0.0001777664" depart_m="30" />
    <route name="22-20-19-17-16-8-6" edges="22to20 22to20.pocket 20to19 20to19.pocket 19to17 19to17.pocket 17to16 17to16.pocket 16to8 16to8.pocket 8to6" share="2.844262e-05" depart_m="30" />
    <route name="22-20-19-17-16-8-6-2" edges="22to20 22to20.pocket 20to19 20to19.pocket 19to17 19to17.pocket 17to16 17to16.pocket 16to8 16to8.pocket 8to6 8to6.pocket 6to2" share="1.422131e-05" depart_m="30" />
    <route name="22-21" edges="22to21" share="0.004991681" depart_m="30" />
    <route name="22-21-20-18" edges="22to21 22to21.pocket 21to20 21to20.pocket 20to18" share="4.621926e-05" depart_m="30" />
    <route name="22-21-20-19" edges="22to21 22to21.pocket 21to20 21to20.pocket 20to19" share="8.319468e-05" depart_m="30" />
    <route name="22-21-24" edges="22to21 22to21.pocket 21to24" share="0.003050471" depart_m="30" />
    <route name="22-21-24-13" edges="22to21 22to21.pocket 21to24 21to24.pocket 24to13" share="0.003514975" depart_m="30" />
    <route name="22-23" edges="22to23" share="0.005823627" depart_m="30" />
    <route name="22-23-14" edges="22to23 22to23.pocket 23to14" share="0.001663894" depart_m="30" />
    <route name="22-23-14-11" edges="22to23 22to23.pocket 23to14 23to14.pocket 14to11" share="0.0005338325" depart_m="30" />
    <route name="22-23-14-11-12" edges="22to23 22to23.pocket 23to14 23to14.pocket 14to11 14to11.pocket 11to12" share="0.0003397116" depart_m="30" />
    <route name="22-23-24-13" edges="22to23 22to23.pocket 23to24 23to24.pocket 24to13" share="9.012757e-05" depart_m="30" />
    <route name="23-14" edges="23to14" share="0.003050471" depart_m="30" />
    <route name="23-14-11" edges="23to14 23to14.pocket 14to11" share="0.003605103" depart_m="30" />
    <route name="23-14-11-4" edges="23to14 23to14.pocket 14to11 14to11.pocket 11to4" share="0.001386578" depart_m="30" />
    <route name="23-14-11-4-3" edges="23to14 23to14.pocket 14to11 14to11.pocket 11to4 11to4.pocket 4to3" share="0.0002634498" depart_m="30" />
    <route name="23-14-11-4-3-1" edges="23to14 23to14.pocket 14to11 14to11.pocket 11to4 11to4.pocket 4to3 4to3.pocket 3to1" share="0.0007892828" depart_m="30" />
    <route name="23-14-11-4-5" edges="23to14 23to14.pocket 14to11 14to11.pocket 11to4 11to4.pocket 4to5" share="0.0001346961" depart_m="30" />
    <route name="23-14-11-4-5-6" edges="23to14 23to14.pocket 14to11 14to11.pocket 11to4 11to4.pocket 4to5 4to5.pocket 5to6" share="0.0001147513" depart_m="30" />
    <route name="23-14-11-10" edges="23to14 23to14.pocket 14to11 14to11.pocket 11to10" share="0.002995008" depart_m="30" />
    <route name="23-14-11-10-9" edges="23to14 23to14.pocket 14to11 14to11.pocket 11to10 11to10.pocket 10to9" share="0.0008319468" depart_m="30" />
    <route name="23-14-11-10-9-5" edges="23to14 23to14.pocket 14to11 14to11.pocket 11to10 11to10.pocket 10to9 10to9.pocket 9to5" share="0.0001030029" depart_m="30" />
    <route name="23-14-11-10-9-5-6" edges="23to14 23to14.pocket 14to11 14to11.pocket 11to10 11to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to6" share="0.0001147513" depart_m="30" />
    <route name="23-14-11-10-9-8" edges="23to14 23to14.pocket 14to11 14to11.pocket 11to10 11to10.pocket 10to9 10to9.pocket 9to8" share="0.000494671" depart_m="30" />
    <route name="23-14-11-10-9-8-6" edges="23to14 23to14.pocket 14to11 14to11.pocket 11to10 11to10.pocket 10to9 10to9.pocket 9to8 9to8.pocket 8to6" share="4.781303e-05" depart_m="30" />
    <route name="23-14-11-10-9-8-7" edges="23to14 23to14.pocket 14to11 14to11.pocket 11to10 11to10.pocket 10to9 10to9.pocket 9to8 9to8.pocket 8to7" share="0.0002599834" depart_m="30" />
    <route name="23-14-11-10-16" edges="23to14 23to14.pocket 14to11 14to11.pocket 11to10 11to10.pocket 10to16" share="0.0008823678" depart_m="30" />
    <route name="23-14-11-10-16-18" edges="23to14 23to14.pocket 14to11 14to11.pocket 11to10 11to10.pocket 10to16 10to16.pocket 16to18" share="8.473532e-05" depart_m="30" />
    <route name="23-14-11-10-17" edges="23to14 23to14.pocket 14to11 14to11.pocket 11to10 11to10.pocket 10to17" share="0.0007130972" depart_m="30" />
    <route name="23-14-11-12" edges="23to14 23to14.pocket 14to11 14to11.pocket 11to12" share="0.001941209" depart_m="30" />
    <route name="23-14-11-12-3" edges="23to14 23to14.pocket 14to11 14to11.pocket 11to12 11to12.pocket 12to3" share="1.386578e-05" depart_m="30" />
    <route name="23-14-11-12-3-1" edges="23to14 23to14.pocket 14to11 14to11.pocket 11to12 11to12.pocket 12to3 12to3.pocket 3to1" share="4.266394e-05" depart_m="30" />
    <route name="23-14-15" edges="23to14 23to14.pocket 14to15" share="0.001386578" depart_m="30" />
    <route name="23-14-15-10" edges="23to14 23to14.pocket 14to15 14to15.pocket 15to10" share="0.0009983361" depart_m="30" />
    <route name="23-14-15-10-9" edges="23to14 23to14.pocket 14to15 14to15.pocket 15to10 15to10.pocket 10to9" share="0.0002773156" depart_m="30" />
    <route name="23-14-15-10-9-5" edges="23to14 23to14.pocket 14to15 14to15.pocket 15to10 15to10.pocket 10to9 10to9.pocket 9to5" share="3.961651e-05" depart_m="30" />
    <route name="23-14-15-10-9-8" edges="23to14 23to14.pocket 14to15 14to15.pocket 15to10 15to10.pocket 10to9 10to9.pocket 9to8" share="0.0001573953" depart_m="30" />
    <route name="23-14-15-10-9-8-7" edges="23to14 23to14.pocket 14to15 14to15.pocket 15to10 15to10.pocket 10to9 10to9.pocket 9to8 9to8.pocket 8to7" share="6.93289e-05" depart_m="30" />
    <route name="23-14-15-10-16" edges="23to14 23to14.pocket 14to15 14to15.pocket 15to10 15to10.pocket 10to16" share="0.0002941226" depart_m="30" />
    <route name="23-14-15-10-16-18" edges="23to14 23to14.pocket 14to15 14to15.pocket 15to10 15to10.pocket 10to16 10to16.pocket 16to18" share="1.540642e-05" depart_m="30" />
    <route name="23-14-15-19" edges="23to14 23to14.pocket 14to15 14to15.pocket 15to19" share="0.0002773156" depart_m="30" />
    <route name="23-14-15-19-17" edges="23to14 23to14.pocket 14to15 14to15.pocket 15to19 15to19.pocket 19to17" share="0.0004159734" depart_m="30" />
    <route name="23-22" edges="23to22" share="0.005823627" depart_m="30" />
    <route name="23-22-15" edges="23to22 23to22.pocket 22to15" share="0.001386578" depart_m="30" />
    <route name="23-22-15-10" edges="23to22 23to22.pocket 22to15 22to15.pocket 15to10" share="0.0009983361" depart_m="30" />
    <route name="23-22-15-10-9" edges="23to22 23to22.pocket 22to15 22to15.pocket 15to10 15to10.pocket 10to9" share="0.0002773156" depart_m="30" />
    <route name="23-22-15-10-9-8" edges="23to22 23to22.pocket 22to15 22to15.pocket 15to10 15to10.pocket 10to9 10to9.pocket 9to8" share="0.0001798804" depart_m="30" />
    <route name="23-22-15-10-16" edges="23to22 23to22.pocket 22to15 22to15.pocket 15to10 15to10.pocket 10to16" share="0.0002100876" depart_m="30" />
    <route name="23-22-15-19" edges="23to22 23to22.pocket 22to15 22to15.pocket 15to19" share="0.0002773156" depart_m="30" />
    <route name="23-22-20" edges="23to22 23to22.pocket 22to20" share="0.001747088" depart_m="30" />
    <route name="23-22-20-18" edges="23to22 23to22.pocket 22to20 22to20.pocket 20to18" share="0.0001771738" depart_m="30" />
    <route name="23-22-20-18-7" edges="23to22 23to22.pocket 22to20 22to20.pocket 20to18 20to18.pocket 18to7" share="0.0002253189" depart_m="30" />
    <route name="23-22-20-19" edges="23to22 23to22.pocket 22to20 22to20.pocket 20to19" share="0.0002773156" depart_m="30" />
    <route name="23-22-20-19-17" edges="23to22 23to22.pocket 22to20 22to20.pocket 20to19 20to19.pocket 19to17" share="0.0005348229" depart_m="30" />
    <route name="23-22-21" edges="23to22 23to22.pocket 22to21" share="0.001941209" depart_m="30" />
    <route name="23-22-21-20" edges="23to22 23to22.pocket 22to21 22to21.pocket 21to20" share="0.0001941209" depart_m="30" />
    <route name="23-24" edges="23to24" share="0.001941209" depart_m="30" />
    <route name="23-24-13" edges="23to24 23to24.pocket 24to13" share="0.002218525" depart_m="30" />
    <route name="24-13" edges="24to13" share="0.001941209" depart_m="30" />
    <route name="24-21" edges="24to21" share="0.001386578" depart_m="30" />
    <route name="24-21-20" edges="24to21 24to21.pocket 21to20" share="0.000910164" depart_m="30" />
    <route name="24-21-20-18-7" edges="24to21 24to21.pocket 21to20 21to20.pocket 20to18 20to18.pocket 18to7" share="0.0001993206" depart_m="30" />
    <route name="24-21-20-19" edges="24to21 24to21.pocket 21to20 21to20.pocket 20to19" share="0.0001919877" depart_m="30" />
    <route name="24-21-20-19-17" edges="24to21 24to21.pocket 21to20 21to20.pocket 20to19 20to19.pocket 19to17" share="0.0006117256" depart_m="30" />
    <route name="24-21-20-19-17-16" edges="24to21 24to21.pocket 21to20 21to20.pocket 20to19 20to19.pocket 19to17 19to17.pocket 17to16" share="0.0004562289" depart_m="30" />
    <route name="24-21-20-19-17-16-8" edges="24to21 24to21.pocket 21to20 21to20.pocket 20to19 20to19.pocket 19to17 19to17.pocket 17to16 17to16.pocket 16to8" share="0.000151263" depart_m="30" />
    <route name="24-21-22" edges="24to21 24to21.pocket 21to22" share="0.003050471" depart_m="30" />
    <route name="24-21-22-15" edges="24to21 24to21.pocket 21to22 21to22.pocket 22to15" share="0.0008596783" depart_m="30" />
    <route name="24-21-22-15-10" edges="24to21 24to21.pocket 21to22 21to22.pocket 22to15 22to15.pocket 15to10" share="0.001459556" depart_m="30" />
    <route name="24-21-22-15-10-9" edges="24to21 24to21.pocket 21to22 21to22.pocket 22to15 22to15.pocket 15to10 15to10.pocket 10to9" share="0.0003648889" depart_m="30" />
    <route name="24-21-22-15-10-9-5-6" edges="24to21 24to21.pocket 21to22 21to22.pocket 22to15 22to15.pocket 15to10 15to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to6" share="0.0001279918" depart_m="30" />
    <route name="24-21-22-15-10-9-8" edges="24to21 24to21.pocket 21to22 21to22.pocket 22to15 22to15.pocket 15to10 15to10.pocket 10to9 10to9.pocket 9to8" share="0.0003025261" depart_m="30" />
    <route name="24-21-22-15-10-9-8-7" edges="24to21 24to21.pocket 21to22 21to22.pocket 22to15 22to15.pocket 15to10 15to10.pocket 10to9 10to9.pocket 9to8 9to8.pocket 8to7" share="3.466445e-05" depart_m="30" />
    <route name="24-21-22-15-10-16" edges="24to21 24to21.pocket 21to22 21to22.pocket 22to15 22to15.pocket 15to10 15to10.pocket 10to16" share="0.0002415329" depart_m="30" />
    <route name="24-21-22-15-10-17" edges="24to21 24to21.pocket 21to22 21to22.pocket 22to15 22to15.pocket 15to10 15to10.pocket 10to17" share="7.340707e-05" depart_m="30" />
    <route name="24-21-22-15-19" edges="24to21 24to21.pocket 21to22 21to22.pocket 22to15 22to15.pocket 15to19" share="6.39959e-05" depart_m="30" />
    <route name="24-21-22-15-19-17" edges="24to21 24to21.pocket 21to22 21to22.pocket 22to15 22to15.pocket 15to19 15to19.pocket 19to17" share="0.0001468141" depart_m="30" />
    <route name="24-21-22-20" edges="24to21 24to21.pocket 21to22 21to22.pocket 22to20" share="0.0001990984" depart_m="30" />
    <route name="24-21-22-20-18-7" edges="24to21 24to21.pocket 21to22 21to22.pocket 22to20 22to20.pocket 20to18 20to18.pocket 18to7" share="4.333056e-05" depart_m="30" />
    <route name="24-21-22-20-19" edges="24to21 24to21.pocket 21to22 21to22.pocket 22to20 22to20.pocket 20to19" share="2.133197e-05" depart_m="30" />
    <route name="24-23" edges="24to23" share="0.001941209" depart_m="30" />
    <route name="24-23-14" edges="24to23 24to23.pocket 23to14" share="0.001109262" depart_m="30" />
    <route name="24-23-14-11" edges="24to23 24to23.pocket 23to14 23to14.pocket 14to11" share="0.001663894" depart_m="30" />
    <route name="24-23-14-11-4" edges="24to23 24to23.pocket 23to14 23to14.pocket 14to11 14to11.pocket 11to4" share="0.0005546312" depart_m="30" />
    <route name="24-23-14-11-4-3-1" edges="24to23 24to23.pocket 23to14 23to14.pocket 14to11 14to11.pocket 11to4 11to4.pocket 4to3 4to3.pocket 3to1" share="0.00026272" depart_m="30" />
    <route name="24-23-14-11-4-5-6" edges="24to23 24to23.pocket 23to14 23to14.pocket 14to11 14to11.pocket 11to4 11to4.pocket 4to5 4to5.pocket 5to6" share="7.466189e-05" depart_m="30" />
    <route name="24-23-14-11-10" edges="24to23 24to23.pocket 23to14 23to14.pocket 14to11 14to11.pocket 11to10" share="0.0005838223" depart_m="30" />
    <route name="24-23-14-11-10-9" edges="24to23 24to23.pocket 23to14 23to14.pocket 14to11 14to11.pocket 11to10 11to10.pocket 10to9" share="0.0001459556" depart_m="30" />
    <route name="24-23-14-11-10-9-5-6" edges="24to23 24to23.pocket 23to14 23to14.pocket 14to11 14to11.pocket 11to10 11to10.pocket 10to9 10to9.pocket 9to5 9to5.pocket 5to6" share="7.466189e-05" depart_m="30" />
    <route name="24-23-14-11-10-9-8" edges="24to23 24to23.pocket 23to14 23to14.pocket 14to11 14to11.pocket 11to10 11to10.pocket 10to9 10to9.pocket 9to8" share="0.000100842" depart_m="30" />
    <route name="24-23-14-11-10-16" edges="24to23 24to23.pocket 23to14 23to14.pocket 14to11 14to11.pocket 11to10 11to10.pocket 10to16" share="0.000134185" depart_m="30" />
    <route name="24-23-14-11-12" edges="24to23 24to23.pocket 23to14 23to14.pocket 14to11 14to11.pocket 11to12" share="0.001386578" depart_m="30" />
    <route name="24-23-14-11-12-3-1" edges="24to23 24to23.pocket 23to14 23to14.pocket 14to11 14to11.pocket 11to12 11to12.pocket 12to3 12to3.pocket 3to1" share="1.459556e-05" depart_m="30" />
    <route name="24-23-14-15" edges="24to23 24to23.pocket 23to14 23to14.pocket 14to15" share="0.0001941209" depart_m="30" />
    <route name="24-23-14-15-10" edges="24to23 24to23.pocket 23to14 23to14.pocket 14to15 14to15.pocket 15to10" share="0.0001751467" depart_m="30" />
    <route name="24-23-14-15-10-9" edges="24to23 24to23.pocket 23to14 23to14.pocket 14to15 14to15.pocket 15to10 15to10.pocket 10to9" share="4.378667e-05" depart_m="30" />
    <route name="24-23-22-15" edges="24to23 24to23.pocket 23to22 23to22.pocket 22to15" share="5.546312e-05" depart_m="30" />
</template>