<net xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="1.20" junctionCornerDetail="5" walkingareas="true" limitTurnSpeed="5.50" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="200.00,200.00" convBoundary="0.00,0.00,400.00,400.00" origBoundary="-200.00,-200.00,200.00,200.00" projParameter="!" />

    <edge id=":c_0" function="internal">
        <lane id=":c_0_0" index="0" disallow="pedestrian" speed="6.51" length="4.75" shape="195.20,210.40 194.85,207.95 193.80,206.20 193.60,206.08" />
    </edge>
    <edge id=":c_1" function="internal">
        <lane id=":c_1_0" index="0" disallow="pedestrian" speed="13.89" length="20.80" shape="195.20,210.40 195.20,189.60" />
        <lane id=":c_1_1" index="1" disallow="pedestrian" speed="13.89" length="20.80" shape="198.40,210.40 198.40,189.60" />
    </edge>
    <edge id=":c_3" function="internal">
        <lane id=":c_3_0" index="0" disallow="pedestrian" speed="9.26" length="5.01" shape="198.40,210.40 199.11,205.44" />
    </edge>
    <edge id=":c_16" function="internal">
        <lane id=":c_16_0" index="0" disallow="pedestrian" speed="6.51" length="4.28" shape="193.60,206.08 192.05,205.15 189.60,204.80" />
    </edge>
    <edge id=":c_17" function="internal">
        <lane id=":c_17_0" index="0" disallow="pedestrian" speed="9.26" length="14.34" shape="199.11,205.44 199.15,205.15 201.40,201.40 205.15,199.15 210.40,198.40" />
    </edge>
    <edge id=":c_4" function="internal">
        <lane id=":c_4_0" index="0" disallow="pedestrian" speed="6.51" length="4.75" shape="210.40,204.80 207.95,205.15 206.20,206.20 206.08,206.40" />
    </edge>
    <edge id=":c_5" function="internal">
        <lane id=":c_5_0" index="0" disallow="pedestrian" speed="13.89" length="20.80" shape="210.40,204.80 189.60,204.80" />
        <lane id=":c_5_1" index="1" disallow="pedestrian" speed="13.89" length="20.80" shape="210.40,201.60 189.60,201.60" />
    </edge>
    <edge id=":c_7" function="internal">
        <lane id=":c_7_0" index="0" disallow="pedestrian" speed="9.26" length="5.01" shape="210.40,201.60 205.44,200.89" />
    </edge>
    <edge id=":c_18" function="internal">
        <lane id=":c_18_0" index="0" disallow="pedestrian" speed="6.51" length="4.28" shape="206.08,206.40 205.15,207.95 204.80,210.40" />
    </edge>
    <edge id=":c_19" function="internal">
        <lane id=":c_19_0" index="0" disallow="pedestrian" speed="9.26" length="14.34" shape="205.44,200.89 205.15,200.85 201.40,198.60 199.15,194.85 198.40,189.60" />
    </edge>
    <edge id=":c_8" function="internal">
        <lane id=":c_8_0" index="0" disallow="pedestrian" speed="6.51" length="4.75" shape="204.80,189.60 205.15,192.05 206.20,193.80 206.40,193.92" />
    </edge>
    <edge id=":c_9" function="internal">
        <lane id=":c_9_0" index="0" disallow="pedestrian" speed="13.89" length="20.80" shape="204.80,189.60 204.80,210.40" />
        <lane id=":c_9_1" index="1" disallow="pedestrian" speed="13.89" length="20.80" shape="201.60,189.60 201.60,210.40" />
    </edge>
    <edge id=":c_11" function="internal">
        <lane id=":c_11_0" index="0" disallow="pedestrian" speed="9.26" length="5.01" shape="201.60,189.60 200.89,194.56" />
    </edge>
    <edge id=":c_20" function="internal">
        <lane id=":c_20_0" index="0" disallow="pedestrian" speed="6.51" length="4.28" shape="206.40,193.92 207.95,194.85 210.40,195.20" />
    </edge>
    <edge id=":c_21" function="internal">
        <lane id=":c_21_0" index="0" disallow="pedestrian" speed="9.26" length="14.34" shape="200.89,194.56 200.85,194.85 198.60,198.60 194.85,200.85 189.60,201.60" />
    </edge>
    <edge id=":c_12" function="internal">
        <lane id=":c_12_0" index="0" disallow="pedestrian" speed="6.51" length="4.75" shape="189.60,195.20 192.05,194.85 193.80,193.80 193.92,193.60" />
    </edge>
    <edge id=":c_13" function="internal">
        <lane id=":c_13_0" index="0" disallow="pedestrian" speed="13.89" length="20.80" shape="189.60,195.20 210.40,195.20" />
        <lane id=":c_13_1" index="1" disallow="pedestrian" speed="13.89" length="20.80" shape="189.60,198.40 210.40,198.40" />
    </edge>
    <edge id=":c_15" function="internal">
        <lane id=":c_15_0" index="0" disallow="pedestrian" speed="9.26" length="5.01" shape="189.60,198.40 194.56,199.11" />
    </edge>
    <edge id=":c_22" function="internal">
        <lane id=":c_22_0" index="0" disallow="pedestrian" speed="6.51" length="4.28" shape="193.92,193.60 194.85,192.05 195.20,189.60" />
    </edge>
    <edge id=":c_23" function="internal">
        <lane id=":c_23_0" index="0" disallow="pedestrian" speed="9.26" length="14.34" shape="194.56,199.11 194.85,199.15 198.60,201.40 200.85,205.15 201.60,210.40" />
    </edge>
    <edge id=":c_c0" function="crossing" crossingEdges="cn nc">
        <lane id=":c_c0_0" index="0" allow="pedestrian" speed="2.78" length="12.80" width="4.00" shape="206.40,208.40 193.60,208.40" outlineShape="206.50,210.40 193.50,210.40 189.60,206.40 189.60,208.40 191.60,210.40 193.60,210.40 189.60,206.40 210.40,206.40 209.18,206.51 208.18,206.84 207.40,207.40 206.84,208.18 206.51,209.18" />
    </edge>
    <edge id=":c_c1" function="crossing" crossingEdges="ce ec">
        <lane id=":c_c1_0" index="0" allow="pedestrian" speed="2.78" length="12.80" width="4.00" shape="208.40,193.60 208.40,206.40" outlineShape="210.40,193.50 210.40,206.50 206.40,210.40 208.40,210.40 210.40,208.40 210.40,206.40 206.40,210.40 206.40,189.60 206.51,190.82 206.84,191.82 207.40,192.60 208.18,193.16 209.18,193.49" />
    </edge>
    <edge id=":c_c2" function="crossing" crossingEdges="cs sc">
        <lane id=":c_c2_0" index="0" allow="pedestrian" speed="2.78" length="12.80" width="4.00" shape="193.60,191.60 206.40,191.60" outlineShape="193.50,189.60 206.50,189.60 210.40,193.60 210.40,191.60 208.40,189.60 206.40,189.60 210.40,193.60 189.60,193.60 190.82,193.49 191.82,193.16 192.60,192.60 193.16,191.82 193.49,190.82" />
    </edge>
    <edge id=":c_c3" function="crossing" crossingEdges="cw wc">
        <lane id=":c_c3_0" index="0" allow="pedestrian" speed="2.78" length="12.80" width="4.00" shape="191.60,206.40 191.60,193.60" outlineShape="189.60,206.50 189.60,193.50 193.60,189.60 191.60,189.60 189.60,191.60 189.60,193.60 193.60,189.60 193.60,210.40 193.49,209.18 193.16,208.18 192.60,207.40 191.82,206.84 190.82,206.51" />
    </edge>
    <edge id=":c_w0" function="walkingarea">
        <lane id=":c_w0_0" index="0" allow="pedestrian" speed="2.78" length="3.30" width="4.00" shape="189.60,206.40 189.60,208.40 191.60,210.40 193.60,210.40 193.49,209.18 193.16,208.18 192.60,207.40 191.82,206.84 190.82,206.51" />
    </edge>
    <edge id=":c_w1" function="walkingarea">
        <lane id=":c_w1_0" index="0" allow="pedestrian" speed="2.78" length="3.30" width="4.00" shape="206.40,210.40 208.40,210.40 210.40,208.40 210.40,206.40 209.18,206.51 208.18,206.84 207.40,207.40 206.84,208.18 206.51,209.18" />
    </edge>
    <edge id=":c_w2" function="walkingarea">
        <lane id=":c_w2_0" index="0" allow="pedestrian" speed="2.78" length="3.30" width="4.00" shape="210.40,193.60 210.40,191.60 208.40,189.60 206.40,189.60 206.51,190.82 206.84,191.82 207.40,192.60 208.18,193.16 209.18,193.49" />
    </edge>
    <edge id=":c_w3" function="walkingarea">
        <lane id=":c_w3_0" index="0" allow="pedestrian" speed="2.78" length="3.30" width="4.00" shape="193.60,189.60 191.60,189.60 189.60,191.60 189.60,193.60 190.82,193.49 191.82,193.16 192.60,192.60 193.16,191.82 193.49,190.82" />
    </edge>
    <edge id=":e_w0" function="walkingarea">
        <lane id=":e_w0_0" index="0" allow="pedestrian" speed="2.78" length="14.80" width="2.00" shape="400.00,206.40 400.00,208.40 400.00,191.60 400.00,193.60" />
    </edge>
    <edge id=":n_w0" function="walkingarea">
        <lane id=":n_w0_0" index="0" allow="pedestrian" speed="2.78" length="14.80" width="2.00" shape="193.60,400.00 191.60,400.00 208.40,400.00 206.40,400.00" />
    </edge>
    <edge id=":s_w0" function="walkingarea">
        <lane id=":s_w0_0" index="0" allow="pedestrian" speed="2.78" length="14.80" width="2.00" shape="206.40,0.00 208.40,0.00 191.60,0.00 193.60,0.00" />
    </edge>
    <edge id=":w_w0" function="walkingarea">
        <lane id=":w_w0_0" index="0" allow="pedestrian" speed="2.78" length="14.80" width="2.00" shape="0.00,193.60 0.00,191.60 0.00,208.40 0.00,206.40" />
    </edge>

    <edge id="ce" from="c" to="e" priority="-1">
        <lane id="ce_0" index="0" allow="pedestrian" speed="13.89" length="189.60" width="2.00" shape="210.40,192.60 400.00,192.60" />
        <lane id="ce_1" index="1" disallow="pedestrian" speed="13.89" length="189.60" shape="210.40,195.20 400.00,195.20" />
        <lane id="ce_2" index="2" disallow="pedestrian" speed="13.89" length="189.60" shape="210.40,198.40 400.00,198.40" />
    </edge>
    <edge id="cn" from="c" to="n" priority="-1">
        <lane id="cn_0" index="0" allow="pedestrian" speed="13.89" length="189.60" width="2.00" shape="207.40,210.40 207.40,400.00" />
        <lane id="cn_1" index="1" disallow="pedestrian" speed="13.89" length="189.60" shape="204.80,210.40 204.80,400.00" />
        <lane id="cn_2" index="2" disallow="pedestrian" speed="13.89" length="189.60" shape="201.60,210.40 201.60,400.00" />
    </edge>
    <edge id="cs" from="c" to="s" priority="-1">
        <lane id="cs_0" index="0" allow="pedestrian" speed="13.89" length="189.60" width="2.00" shape="192.60,189.60 192.60,0.00" />
        <lane id="cs_1" index="1" disallow="pedestrian" speed="13.89" length="189.60" shape="195.20,189.60 195.20,0.00" />
        <lane id="cs_2" index="2" disallow="pedestrian" speed="13.89" length="189.60" shape="198.40,189.60 198.40,0.00" />
    </edge>
    <edge id="cw" from="c" to="w" priority="-1">
        <lane id="cw_0" index="0" allow="pedestrian" speed="13.89" length="189.60" width="2.00" shape="189.60,207.40 0.00,207.40" />
        <lane id="cw_1" index="1" disallow="pedestrian" speed="13.89" length="189.60" shape="189.60,204.80 0.00,204.80" />
        <lane id="cw_2" index="2" disallow="pedestrian" speed="13.89" length="189.60" shape="189.60,201.60 0.00,201.60" />
    </edge>
    <edge id="ec" from="e" to="c" priority="-1">
        <lane id="ec_0" index="0" allow="pedestrian" speed="13.89" length="189.60" width="2.00" shape="400.00,207.40 210.40,207.40" />
        <lane id="ec_1" index="1" speed="13.89" length="189.60" shape="400.00,204.80 210.40,204.80" allow="bus" />
        <lane id="ec_2" index="2" disallow="pedestrian" speed="13.89" length="189.60" shape="400.00,201.60 210.40,201.60" />
    </edge>
    <edge id="nc" from="n" to="c" priority="-1">
        <lane id="nc_0" index="0" allow="pedestrian" speed="13.89" length="189.60" width="2.00" shape="192.60,400.00 192.60,210.40" />
        <lane id="nc_1" index="1" disallow="pedestrian" speed="13.89" length="189.60" shape="195.20,400.00 195.20,210.40" />
        <lane id="nc_2" index="2" disallow="pedestrian" speed="13.89" length="189.60" shape="198.40,400.00 198.40,210.40" />
    </edge>
    <edge id="sc" from="s" to="c" priority="-1">
        <lane id="sc_0" index="0" allow="pedestrian" speed="13.89" length="189.60" width="2.00" shape="207.40,0.00 207.40,189.60" />
        <lane id="sc_1" index="1" disallow="pedestrian" speed="13.89" length="189.60" shape="204.80,0.00 204.80,189.60" />
        <lane id="sc_2" index="2" disallow="pedestrian" speed="13.89" length="189.60" shape="201.60,0.00 201.60,189.60" />
    </edge>
    <edge id="wc" from="w" to="c" priority="-1">
        <lane id="wc_0" index="0" allow="pedestrian" speed="13.89" length="189.60" width="2.00" shape="0.00,192.60 189.60,192.60" />
        <lane id="wc_1" index="1" disallow="pedestrian" speed="13.89" length="189.60" shape="0.00,195.20 189.60,195.20" />
        <lane id="wc_2" index="2" disallow="pedestrian" speed="13.89" length="189.60" shape="0.00,198.40 189.60,198.40" />
    </edge>

    <tlLogic id="c" type="static" programID="0" offset="0">
        <phase duration="37" state="gGGgrrrrgGGgrrrrrGrG" />
        <phase duration="5" state="gGGgrrrrgGGgrrrrrrrr" />
        <phase duration="3" state="yyyyrrrryyyyrrrrrrrr" />
        <phase duration="37" state="rrrrgGGgrrrrgGGgGrGr" />
        <phase duration="5" state="rrrrgGGgrrrrgGGgrrrr" />
        <phase duration="3" state="rrrryyyyrrrryyyyrrrr" />
    </tlLogic>

    <junction id="c" type="traffic_light" x="200.00" y="200.00" incLanes="nc_0 nc_1 nc_2 ec_0 ec_1 ec_2 sc_0 sc_1 sc_2 wc_0 wc_1 wc_2 :c_w1_0 :c_w2_0 :c_w3_0 :c_w0_0" intLanes=":c_16_0 :c_1_0 :c_1_1 :c_17_0 :c_18_0 :c_5_0 :c_5_1 :c_19_0 :c_20_0 :c_9_0 :c_9_1 :c_21_0 :c_22_0 :c_13_0 :c_13_1 :c_23_0 :c_c0_0 :c_c1_0 :c_c2_0 :c_c3_0" shape="191.60,210.40 208.40,210.40 208.62,209.29 208.90,208.90 209.29,208.62 209.79,208.46 210.40,208.40 210.40,191.60 209.29,191.38 208.90,191.10 208.62,190.71 208.46,190.21 208.40,189.60 191.60,189.60 191.38,190.71 191.10,191.10 190.71,191.38 190.21,191.54 189.60,191.60 189.60,208.40 190.71,208.62 191.10,208.90 191.38,209.29 191.54,209.79">
        <request index="0" response="10010000000000000000" foes="10010000000001100000" cont="1" />
        <request index="1" response="01011001000000000000" foes="01011111100011100000" cont="0" />
        <request index="2" response="01011000000010000000" foes="01011111100011100000" cont="0" />
        <request index="3" response="00111000011010000000" foes="00111110011011100000" cont="1" />
        <request index="4" response="00110000011000000000" foes="00110000011000000000" cont="1" />
        <request index="5" response="10100000111000001111" foes="10101000111000001111" cont="0" />
        <request index="6" response="10100000111000001111" foes="10101000111000001111" cont="0" />
        <request index="7" response="01100110111000001110" foes="01100110111000001110" cont="1" />
        <request index="8" response="01100000000000000000" foes="01100110000000000000" cont="1" />
        <request index="9" response="01010000000010010000" foes="01011110000011111000" cont="0" />
        <request index="10" response="01011000000010000000" foes="01011110000011111000" cont="0" />
        <request index="11" response="11001000000010000110" foes="11001110000011100110" cont="1" />
        <request index="12" response="11000000000000000110" foes="11000000000000000110" cont="1" />
        <request index="13" response="10100000111100001110" foes="10100000111110001110" cont="0" />
        <request index="14" response="10100000111100001110" foes="10100000111110001110" cont="0" />
        <request index="15" response="10010000111001101110" foes="10010000111001101110" cont="1" />
        <request index="16" response="00000000000000000000" foes="00001000011000011111" cont="0" />
        <request index="17" response="00000000000000000000" foes="00000110000111111000" cont="0" />
        <request index="18" response="00000000000000000000" foes="00000001111110000110" cont="0" />
        <request index="19" response="00000000000000000000" foes="00001111100001100001" cont="0" />
    </junction>
    <junction id="e" type="dead_end" x="400.00" y="200.00" incLanes="ce_0 ce_1 ce_2" intLanes="" shape="400.00,200.00 400.00,191.60 400.00,200.00" />
    <junction id="n" type="dead_end" x="200.00" y="400.00" incLanes="cn_0 cn_1 cn_2" intLanes="" shape="200.00,400.00 208.40,400.00 200.00,400.00" />
    <junction id="s" type="dead_end" x="200.00" y="0.00" incLanes="cs_0 cs_1 cs_2" intLanes="" shape="200.00,0.00 191.60,0.00 200.00,0.00" />
    <junction id="w" type="dead_end" x="0.00" y="200.00" incLanes="cw_0 cw_1 cw_2" intLanes="" shape="0.00,200.00 0.00,208.40 0.00,200.00" />

    <junction id=":c_16_0" type="internal" x="193.60" y="206.08" incLanes=":c_0_0" intLanes=":c_5_0 :c_5_1 :c_11_0 :c_c0_0 :c_c3_0" />
    <junction id=":c_17_0" type="internal" x="199.11" y="205.44" incLanes=":c_3_0 sc_1 sc_2" intLanes=":c_5_0 :c_5_1 :c_7_0 :c_8_0 :c_9_0 :c_9_1 :c_13_0 :c_13_1 :c_15_0 :c_c0_0 :c_c1_0" />
    <junction id=":c_18_0" type="internal" x="206.08" y="206.40" incLanes=":c_4_0" intLanes=":c_9_0 :c_9_1 :c_15_0 :c_c0_0 :c_c1_0" />
    <junction id=":c_19_0" type="internal" x="205.44" y="200.89" incLanes=":c_7_0 wc_1 wc_2" intLanes=":c_1_0 :c_1_1 :c_3_0 :c_9_0 :c_9_1 :c_11_0 :c_12_0 :c_13_0 :c_13_1 :c_c1_0 :c_c2_0" />
    <junction id=":c_20_0" type="internal" x="206.40" y="193.92" incLanes=":c_8_0" intLanes=":c_3_0 :c_13_0 :c_13_1 :c_c1_0 :c_c2_0" />
    <junction id=":c_21_0" type="internal" x="200.89" y="194.56" incLanes=":c_11_0 nc_1 nc_2" intLanes=":c_0_0 :c_1_0 :c_1_1 :c_5_0 :c_5_1 :c_7_0 :c_13_0 :c_13_1 :c_15_0 :c_c2_0 :c_c3_0" />
    <junction id=":c_22_0" type="internal" x="193.92" y="193.60" incLanes=":c_12_0" intLanes=":c_1_0 :c_1_1 :c_7_0 :c_c2_0 :c_c3_0" />
    <junction id=":c_23_0" type="internal" x="194.56" y="199.11" incLanes=":c_15_0 ec_1 ec_2" intLanes=":c_1_0 :c_1_1 :c_3_0 :c_4_0 :c_5_0 :c_5_1 :c_9_0 :c_9_1 :c_11_0 :c_c0_0 :c_c3_0" />

    <connection from="ec" to="cn" fromLane="1" toLane="1" via=":c_4_0" tl="c" linkIndex="4" dir="r" state="o" />
    <connection from="ec" to="cw" fromLane="1" toLane="1" via=":c_5_0" tl="c" linkIndex="5" dir="s" state="o" />
    <connection from="ec" to="cw" fromLane="2" toLane="2" via=":c_5_1" tl="c" linkIndex="6" dir="s" state="o" />
    <connection from="ec" to="cs" fromLane="2" toLane="2" via=":c_7_0" tl="c" linkIndex="7" dir="l" state="o" />
    <connection from="nc" to="cw" fromLane="1" toLane="1" via=":c_0_0" tl="c" linkIndex="0" dir="r" state="o" />
    <connection from="nc" to="cs" fromLane="1" toLane="1" via=":c_1_0" tl="c" linkIndex="1" dir="s" state="o" />
    <connection from="nc" to="cs" fromLane="2" toLane="2" via=":c_1_1" tl="c" linkIndex="2" dir="s" state="o" />
    <connection from="nc" to="ce" fromLane="2" toLane="2" via=":c_3_0" tl="c" linkIndex="3" dir="l" state="o" />
    <connection from="sc" to="ce" fromLane="1" toLane="1" via=":c_8_0" tl="c" linkIndex="8" dir="r" state="o" />
    <connection from="sc" to="cn" fromLane="1" toLane="1" via=":c_9_0" tl="c" linkIndex="9" dir="s" state="o" />
    <connection from="sc" to="cn" fromLane="2" toLane="2" via=":c_9_1" tl="c" linkIndex="10" dir="s" state="o" />
    <connection from="sc" to="cw" fromLane="2" toLane="2" via=":c_11_0" tl="c" linkIndex="11" dir="l" state="o" />
    <connection from="wc" to="cs" fromLane="1" toLane="1" via=":c_12_0" tl="c" linkIndex="12" dir="r" state="o" />
    <connection from="wc" to="ce" fromLane="1" toLane="1" via=":c_13_0" tl="c" linkIndex="13" dir="s" state="o" />
    <connection from="wc" to="ce" fromLane="2" toLane="2" via=":c_13_1" tl="c" linkIndex="14" dir="s" state="o" />
    <connection from="wc" to="cn" fromLane="2" toLane="2" via=":c_15_0" tl="c" linkIndex="15" dir="l" state="o" />

    <connection from=":c_0" to="cw" fromLane="0" toLane="1" via=":c_16_0" dir="r" state="m" />
    <connection from=":c_16" to="cw" fromLane="0" toLane="1" dir="r" state="m" />
    <connection from=":c_1" to="cs" fromLane="0" toLane="1" dir="s" state="M" />
    <connection from=":c_1" to="cs" fromLane="1" toLane="2" dir="s" state="M" />
    <connection from=":c_3" to="ce" fromLane="0" toLane="2" via=":c_17_0" dir="l" state="m" />
    <connection from=":c_17" to="ce" fromLane="0" toLane="2" dir="l" state="m" />
    <connection from=":c_4" to="cn" fromLane="0" toLane="1" via=":c_18_0" dir="r" state="m" />
    <connection from=":c_18" to="cn" fromLane="0" toLane="1" dir="r" state="m" />
    <connection from=":c_5" to="cw" fromLane="0" toLane="1" dir="s" state="M" />
    <connection from=":c_5" to="cw" fromLane="1" toLane="2" dir="s" state="M" />
    <connection from=":c_7" to="cs" fromLane="0" toLane="2" via=":c_19_0" dir="l" state="m" />
    <connection from=":c_19" to="cs" fromLane="0" toLane="2" dir="l" state="m" />
    <connection from=":c_8" to="ce" fromLane="0" toLane="1" via=":c_20_0" dir="r" state="m" />
    <connection from=":c_20" to="ce" fromLane="0" toLane="1" dir="r" state="m" />
    <connection from=":c_9" to="cn" fromLane="0" toLane="1" dir="s" state="M" />
    <connection from=":c_9" to="cn" fromLane="1" toLane="2" dir="s" state="M" />
    <connection from=":c_11" to="cw" fromLane="0" toLane="2" via=":c_21_0" dir="l" state="m" />
    <connection from=":c_21" to="cw" fromLane="0" toLane="2" dir="l" state="m" />
    <connection from=":c_12" to="cs" fromLane="0" toLane="1" via=":c_22_0" dir="r" state="m" />
    <connection from=":c_22" to="cs" fromLane="0" toLane="1" dir="r" state="m" />
    <connection from=":c_13" to="ce" fromLane="0" toLane="1" dir="s" state="M" />
    <connection from=":c_13" to="ce" fromLane="1" toLane="2" dir="s" state="M" />
    <connection from=":c_15" to="cn" fromLane="0" toLane="2" via=":c_23_0" dir="l" state="m" />
    <connection from=":c_23" to="cn" fromLane="0" toLane="2" dir="l" state="m" />

    <connection from=":c_c0" to=":c_w0" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":c_c1" to=":c_w1" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":c_c2" to=":c_w2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":c_c3" to=":c_w3" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":c_w0" to=":c_c3" fromLane="0" toLane="0" tl="c" linkIndex="19" dir="s" state="M" />
    <connection from=":c_w0" to="cw" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from="nc" to=":c_w0" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":c_w1" to=":c_c0" fromLane="0" toLane="0" tl="c" linkIndex="16" dir="s" state="M" />
    <connection from=":c_w1" to="cn" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from="ec" to=":c_w1" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":c_w2" to=":c_c1" fromLane="0" toLane="0" tl="c" linkIndex="17" dir="s" state="M" />
    <connection from=":c_w2" to="ce" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from="sc" to=":c_w2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":c_w3" to=":c_c2" fromLane="0" toLane="0" tl="c" linkIndex="18" dir="s" state="M" />
    <connection from=":c_w3" to="cs" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from="wc" to=":c_w3" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":e_w0" to="ec" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from="ce" to=":e_w0" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":n_w0" to="nc" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from="cn" to=":n_w0" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":s_w0" to="sc" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from="cs" to=":s_w0" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":w_w0" to="wc" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from="cw" to=":w_w0" fromLane="0" toLane="0" dir="s" state="M" />
</net>