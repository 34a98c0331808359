<?xml version="1.0" encoding="UTF-8"?>

<!-- generated on 2026-12-20T23:08:22.719725+00:00 by Eclipse SUMO libsumo 1.28.0
<libsumoConfiguration xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/libsumoConfiguration.xsd">

    <input>
        <net-file value="a.net.xml"/>
        <route-files value="a.rou.xml"/>
        <additional-files value="signal-log.add.xml"/>
    </input>

    <output>
        <tripinfo-output value="tripinfo.xml"/>
        <tripinfo-output.write-undeparted value="true"/>
        <statistic-output value="statistics.xml"/>
    </output>

    <time>
        <end value="100.000"/>
    </time>

    <processing>
        <time-to-teleport value="-1"/>
    </processing>

    <report>
        <no-warnings value="true"/>
        <aggregate-warnings value="5"/>
        <error-log value="warnings.log"/>
        <no-step-log value="true"/>
    </report>

    <random_number>
        <seed value="1"/>
    </random_number>

</libsumoConfiguration>
-->

<tlsStates xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/tlsstates_file.xsd">
    <tlsState time="0.00" id="c" programID="online" phase="0" state="rrrrrrrrrrrrrrrrGGGG"/>
    <tlsState time="7.00" id="c" programID="online" phase="0" state="rrrrrrrrrrrrrrrrrrrr"/>
    <tlsState time="19.00" id="c" programID="online" phase="0" state="rrrrgGGgrrrrgGGgrrrr"/>
    <tlsState time="24.00" id="c" programID="online" phase="0" state="rrrryyyyrrrryyyyrrrr"/>
    <tlsState time="28.00" id="c" programID="online" phase="0" state="rrrrrrrrrrrrrrrrrrrr"/>
    <tlsState time="29.00" id="c" programID="online" phase="0" state="gGGgrrrrgGGgrrrrrrrr"/>
    <tlsState time="59.00" id="c" programID="online" phase="0" state="yyyyrrrryyyyrrrrrrrr"/>
    <tlsState time="63.00" id="c" programID="online" phase="0" state="rrrrrrrrrrrrrrrrrrrr"/>
    <tlsState time="64.00" id="c" programID="online" phase="0" state="rrrrrrrrrrrrrrrrGGGG"/>
    <tlsState time="71.00" id="c" programID="online" phase="0" state="rrrrrrrrrrrrrrrrrrrr"/>
    <tlsState time="83.00" id="c" programID="online" phase="0" state="rrrrgGGgrrrrgGGgrrrr"/>
    <tlsState time="93.00" id="c" programID="online" phase="0" state="rrrryyyyrrrryyyyrrrr"/>
    <tlsState time="97.00" id="c" programID="online" phase="0" state="rrrrrrrrrrrrrrrrrrrr"/>
    <tlsState time="98.00" id="c" programID="online" phase="0" state="gGGgrrrrgGGgrrrrrrrr"/>
</tlsStates>
