<?xml version="1.0" encoding="UTF-8"?>

<!-- generated on 2026-12-20T23:08:22.718913+00:00 by Eclipse SUMO libsumo 1.28.0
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

<statistics xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/statistic_file.xsd">
    <performance clockBegin="1797808102.72" clockEnd="1797808103.32" clockDuration="0.60" traciDuration="0.00" realTimeFactor="165.56" vehicleUpdatesPerSecond="3274.83" personUpdatesPerSecond="485.10" begin="0.00" end="100.00" duration="100.00"/>
    <vehicles loaded="58" inserted="58" running="37" waiting="0"/>
    <teleports total="0" jam="0" yield="0" wrongLane="0"/>
    <safety collisions="0" emergencyStops="0" emergencyBraking="0"/>
    <persons loaded="7" running="0" jammed="0"/>
    <personTeleports total="0" abortWait="0" wrongDest="0"/>
    <vehicleTripStatistics count="58" routeLength="261.11" speed="8.38" duration="34.10" waitingTime="9.67" timeLoss="14.01" departDelay="0.50" departDelayWaiting="0.00" totalTravelTime="1978.00" totalDepartDelay="29.20"/>
    <pedestrianStatistics number="7" routeLength="22.62" duration="-15.29" timeLoss="7.97"/>
    <rideStatistics number="0"/>
    <transportStatistics number="0"/>
</statistics>
