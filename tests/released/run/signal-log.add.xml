<?xml version='1.0' encoding='utf-8'?>
<additional>
    <timedEvent type="SaveTLSSwitchStates" source="c" dest="signals.xml" />
</additional>