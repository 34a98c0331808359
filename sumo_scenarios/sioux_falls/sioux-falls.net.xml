<?xml version="1.0" encoding="UTF-8"?>

<net version="1.20" junctionCornerDetail="5" walkingareas="true" limitTurnSpeed="5.50" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="0.00,0.00" convBoundary="0.45,1.11,8057.26,13580.24" origBoundary="0.000000,0.000000,0.000000,0.000000" projParameter="+proj=eqc +lat_ts=43.5518 +lat_0=43.4907 +lon_0=-96.7934 +R=6371000"/>

    <edge id=":1_0" function="internal">
        <lane id=":1_0_0" index="0" disallow="pedestrian" speed="9.68" length="22.74" shape="1861.79,13583.49 1855.48,13583.61 1850.83,13581.63 1847.83,13577.56 1846.49,13571.39"/>
        <lane id=":1_0_1" index="1" disallow="pedestrian" speed="8.49" length="17.23" shape="1861.28,13580.33 1856.49,13580.42 1852.97,13578.93 1850.70,13575.84 1849.69,13571.17"/>
    </edge>
    <edge id=":1_2" function="internal">
        <lane id=":1_2_0" index="0" disallow="pedestrian" speed="5.36" length="6.20" shape="1856.07,13570.72 1856.43,13572.40 1857.25,13573.51 1858.52,13574.05 1860.24,13574.02"/>
        <lane id=":1_2_1" index="1" disallow="pedestrian" speed="7.10" length="11.71" shape="1852.88,13570.94 1853.57,13574.12 1855.11,13576.22 1857.51,13577.24 1860.76,13577.17"/>
    </edge>
    <edge id=":1_c0" function="crossing" crossingEdges="1to2 2to1.pocket">
        <lane id=":1_c0_0" index="0" allow="pedestrian" speed="2.78" length="12.80" width="4.00" shape="1858.01,13572.76 1860.08,13585.39" outlineShape="1859.97,13572.34 1862.07,13585.17 1858.37,13587.33 1862.37,13587.04 1862.05,13585.07 1858.10,13585.71 1856.04,13573.08 1857.70,13570.79 1857.77,13571.26 1857.99,13571.78 1858.32,13572.16 1858.76,13572.39 1859.32,13572.48"/>
    </edge>
    <edge id=":1_c1" function="crossing" crossingEdges="1to3 3to1.pocket">
        <lane id=":1_c1_0" index="0" allow="pedestrian" speed="2.78" length="12.80" width="4.00" shape="1845.04,13573.50 1857.81,13572.60" outlineShape="1844.90,13571.50 1857.67,13570.60 1857.77,13570.60 1857.67,13570.60 1857.77,13571.26 1857.99,13571.78 1858.32,13572.16 1858.76,13572.39 1859.32,13572.48 1859.80,13572.45 1857.95,13574.59 1845.18,13575.49 1845.54,13575.47"/>
    </edge>
    <edge id=":1_w0" function="walkingarea">
        <lane id=":1_w0_0" index="0" allow="pedestrian" speed="2.78" length="14.92" width="4.00" shape="1844.90,13571.50 1842.90,13571.65 1843.80,13577.18 1845.64,13581.52 1848.42,13584.68 1852.13,13586.65 1856.79,13587.44 1862.37,13587.04 1862.05,13585.07 1857.13,13585.42 1853.03,13584.73 1849.76,13582.99 1847.31,13580.20 1845.69,13576.38"/>
    </edge>
    <edge id=":1_w1" function="walkingarea">
        <lane id=":1_w1_0" index="0" allow="pedestrian" speed="2.78" length="1.81" width="4.00" shape="1859.98,13572.44 1859.66,13570.46 1857.67,13570.60 1857.77,13571.26 1857.99,13571.78 1858.32,13572.16 1858.76,13572.39 1859.32,13572.48"/>
    </edge>
    <edge id=":10_0" function="internal">
        <lane id=":10_0_0" index="0" disallow="pedestrian" speed="7.82" length="18.21" shape="5009.74,6089.81 5004.27,6087.54 5000.27,6087.59 4997.75,6089.98 4996.71,6094.68"/>
    </edge>
    <edge id=":10_1" function="internal">
        <lane id=":10_1_0" index="0" disallow="pedestrian" speed="13.89" length="42.49" shape="5011.29,6087.01 4999.55,6080.36 4990.58,6075.56 4982.27,6072.39 4972.50,6070.61"/>
    </edge>
    <edge id=":10_2" function="internal">
        <lane id=":10_2_0" index="0" disallow="pedestrian" speed="13.89" length="48.15" shape="5012.84,6084.21 5003.64,6077.53 4996.44,6068.75 4991.22,6057.88 4987.99,6044.91"/>
    </edge>
    <edge id=":10_3" function="internal">
        <lane id=":10_3_0" index="0" disallow="pedestrian" speed="10.94" length="36.95" shape="5014.39,6081.41 5006.28,6074.85 5003.30,6067.37 5005.47,6059.62 5012.83,6052.24"/>
    </edge>
    <edge id=":10_4" function="internal">
        <lane id=":10_4_0" index="0" disallow="pedestrian" speed="8.35" length="20.96" shape="5020.18,6062.72 5014.46,6067.53 5011.85,6071.79 5012.34,6075.48 5015.93,6078.61"/>
    </edge>
    <edge id=":10_5" function="internal">
        <lane id=":10_5_0" index="0" disallow="pedestrian" speed="13.89" length="42.24" shape="5018.34,6060.10 5009.27,6067.68 5002.64,6075.97 4998.45,6084.97 4996.71,6094.68"/>
    </edge>
    <edge id=":10_6" function="internal">
        <lane id=":10_6_0" index="0" disallow="pedestrian" speed="13.89" length="46.12" shape="5016.50,6057.48 5004.04,6064.67 4993.39,6067.85 4983.37,6068.33 4972.83,6067.43"/>
    </edge>
    <edge id=":10_7" function="internal">
        <lane id=":10_7_0" index="0" disallow="pedestrian" speed="10.80" length="36.01" shape="5014.67,6054.86 5005.39,6059.33 4997.41,6059.15 4991.39,6054.33 4987.99,6044.91"/>
    </edge>
    <edge id=":10_8" function="internal">
        <lane id=":10_8_0" index="0" disallow="pedestrian" speed="8.14" length="19.81" shape="5000.63,6042.89 5002.36,6049.52 5004.97,6053.28 5008.46,6054.19 5012.83,6052.24"/>
    </edge>
    <edge id=":10_9" function="internal">
        <lane id=":10_9_0" index="0" disallow="pedestrian" speed="13.89" length="41.02" shape="4997.47,6043.40 5000.27,6055.88 5004.27,6065.91 5009.50,6073.49 5015.93,6078.61"/>
    </edge>
    <edge id=":10_10" function="internal">
        <lane id=":10_10_0" index="0" disallow="pedestrian" speed="13.89" length="50.96" shape="4994.31,6043.90 4996.46,6060.14 4997.28,6072.93 4997.21,6083.90 4996.71,6094.68"/>
    </edge>
    <edge id=":10_11" function="internal">
        <lane id=":10_11_0" index="0" disallow="pedestrian" speed="11.46" length="36.19" shape="4991.15,6044.40 4991.66,6055.05 4989.06,6062.59 4982.91,6066.80 4972.83,6067.43"/>
    </edge>
    <edge id=":10_12" function="internal">
        <lane id=":10_12_0" index="0" disallow="pedestrian" speed="8.06" length="17.29" shape="4974.13,6054.70 4979.44,6054.59 4983.00,6053.01 4984.80,6049.95 4984.83,6045.41"/>
    </edge>
    <edge id=":10_13" function="internal">
        <lane id=":10_13_0" index="0" disallow="pedestrian" speed="13.89" length="40.23" shape="4973.80,6057.88 4987.02,6058.65 4997.60,6057.96 5006.04,6055.82 5012.83,6052.24"/>
    </edge>
    <edge id=":10_14" function="internal">
        <lane id=":10_14_0" index="0" disallow="pedestrian" speed="13.89" length="46.45" shape="4973.48,6061.06 4988.52,6064.11 4999.99,6068.90 5008.82,6074.15 5015.93,6078.61"/>
    </edge>
    <edge id=":10_15" function="internal">
        <lane id=":10_15_0" index="0" disallow="pedestrian" speed="13.55" length="40.99" shape="4973.15,6064.25 4982.60,6066.97 4989.14,6072.93 4992.78,6082.11 4993.51,6094.52"/>
    </edge>
    <edge id=":10_16" function="internal">
        <lane id=":10_16_0" index="0" disallow="pedestrian" speed="11.01" length="26.75" shape="4980.73,6093.86 4980.65,6084.05 4979.25,6076.90 4976.53,6072.42 4972.50,6070.61"/>
    </edge>
    <edge id=":10_17" function="internal">
        <lane id=":10_17_0" index="0" disallow="pedestrian" speed="13.89" length="48.72" shape="4983.93,6094.03 4984.93,6078.27 4985.73,6066.17 4985.86,6055.84 4984.83,6045.41"/>
    </edge>
    <edge id=":10_18" function="internal">
        <lane id=":10_18_0" index="0" disallow="pedestrian" speed="13.89" length="50.95" shape="4987.12,6094.19 4989.21,6082.27 4994.19,6071.30 5002.06,6061.29 5012.83,6052.24"/>
    </edge>
    <edge id=":10_19" function="internal">
        <lane id=":10_19_0" index="0" disallow="pedestrian" speed="11.09" length="38.03" shape="4990.32,6094.36 4992.63,6083.72 4997.97,6077.19 5005.88,6075.31 5015.93,6078.61"/>
    </edge>
    <edge id=":10_c0" function="crossing" crossingEdges="10to16 16to10.pocket">
        <lane id=":10_c0_0" index="0" allow="pedestrian" speed="2.78" length="16.00" width="4.00" shape="5014.96,6076.24 5007.22,6090.24" outlineShape="5016.71,6077.21 5008.97,6091.21 5008.92,6091.30 5008.97,6091.21 5005.84,6089.75 5005.28,6089.61 5013.83,6074.16 5014.59,6075.61"/>
    </edge>
    <edge id=":10_c1" function="crossing" crossingEdges="10to17 17to10.pocket">
        <lane id=":10_c1_0" index="0" allow="pedestrian" speed="2.78" length="16.00" width="4.00" shape="5010.27,6052.08 5019.46,6065.17" outlineShape="5011.85,6050.85 5021.16,6064.11 5017.94,6066.49 5007.99,6052.31 5009.55,6052.17"/>
    </edge>
    <edge id=":10_c2" function="crossing" crossingEdges="10to15 15to10.pocket">
        <lane id=":10_c2_0" index="0" allow="pedestrian" speed="2.78" length="19.20" width="4.00" shape="4983.57,6047.64 5002.53,6044.62" outlineShape="4983.16,6045.68 5002.31,6042.63 5003.07,6046.56 4982.99,6049.76 4983.38,6048.23"/>
    </edge>
    <edge id=":10_c3" function="crossing" crossingEdges="10to11 11to10.pocket">
        <lane id=":10_c3_0" index="0" allow="pedestrian" speed="2.78" length="19.20" width="4.00" shape="4974.33,6072.41 4976.28,6053.31" outlineShape="4972.33,6072.30 4974.30,6053.00 4977.41,6053.19 4978.32,6053.02 4976.13,6074.48 4974.71,6073.03"/>
    </edge>
    <edge id=":10_c4" function="crossing" crossingEdges="10to9 9to10.pocket">
        <lane id=":10_c4_0" index="0" allow="pedestrian" speed="2.78" length="19.20" width="4.00" shape="4998.41,6092.77 4979.23,6091.78" outlineShape="4998.41,6094.77 4979.03,6093.77 4979.20,6089.78 4999.42,6090.82 4998.73,6092.12"/>
    </edge>
    <edge id=":10_w0" function="walkingarea">
        <lane id=":10_w0_0" index="0" allow="pedestrian" speed="2.78" length="7.07" width="4.00" shape="4998.31,6094.77 5000.30,6094.87 5008.00,6092.96 5008.97,6091.21 5005.84,6089.75 5003.25,6089.10 5001.21,6089.28 4999.70,6090.29 4998.73,6092.12"/>
    </edge>
    <edge id=":10_w1" function="walkingarea">
        <lane id=":10_w1_0" index="0" allow="pedestrian" speed="2.78" length="8.90" width="4.00" shape="5016.71,6077.21 5017.68,6075.46 5022.25,6065.66 5021.10,6064.03 5017.52,6066.82 5015.08,6069.37 5013.78,6071.69 5013.62,6073.77 5014.59,6075.61"/>
    </edge>
    <edge id=":10_w2" function="walkingarea">
        <lane id=":10_w2_0" index="0" allow="pedestrian" speed="2.78" length="8.11" width="4.00" shape="5011.91,6050.93 5010.76,6049.29 5004.19,6042.33 5002.21,6042.64 5003.08,6046.64 5004.25,6049.59 5005.72,6051.50 5007.48,6052.36 5009.55,6052.17"/>
    </edge>
    <edge id=":10_w3" function="walkingarea">
        <lane id=":10_w3_0" index="0" allow="pedestrian" speed="2.78" length="7.26" width="4.00" shape="4983.25,6045.66 4981.28,6045.98 4974.49,6051.11 4974.29,6053.10 4977.41,6053.19 4979.87,6052.75 4981.69,6051.77 4982.86,6050.27 4983.38,6048.23"/>
    </edge>
    <edge id=":10_w4" function="walkingarea">
        <lane id=":10_w4_0" index="0" allow="pedestrian" speed="2.78" length="14.56" width="4.00" shape="4972.34,6072.20 4972.14,6074.19 4977.13,6093.68 4979.13,6093.78 4979.24,6087.41 4978.85,6082.15 4977.97,6078.00 4976.59,6074.96 4974.71,6073.03"/>
    </edge>
    <edge id=":10to11.taper_0" function="internal">
        <lane id=":10to11.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.14" shape="3869.61,5957.96 3864.79,5957.97 3861.49,5958.74 3858.19,5959.51 3853.37,5959.52"/>
        <lane id=":10to11.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.14" shape="3869.61,5957.96 3853.69,5956.33"/>
        <lane id=":10to11.taper_0_2" index="2" disallow="pedestrian" speed="13.89" length="16.14" shape="3869.94,5954.77 3854.02,5953.15"/>
    </edge>
    <edge id=":10to11.taper_w0" function="walkingarea">
        <lane id=":10to11.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="3853.21,5961.11 3853.00,5963.10 3856.46,5963.21 3859.02,5962.88 3861.12,5962.32 3863.23,5961.76 3865.79,5961.42 3869.25,5961.54 3869.45,5959.55 3865.99,5959.43 3863.43,5959.77 3861.33,5960.33 3859.22,5960.89 3856.66,5961.22"/>
    </edge>
    <edge id=":10to15.taper_0" function="internal">
        <lane id=":10to15.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.61" shape="4983.96,4421.75 4982.95,4416.83 4980.74,4413.76 4978.53,4410.69 4977.52,4405.77"/>
        <lane id=":10to15.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.61" shape="4983.96,4421.75 4983.45,4416.96 4982.34,4413.76 4981.23,4410.56 4980.72,4405.76"/>
        <lane id=":10to15.taper_0_2" index="2" disallow="pedestrian" speed="13.89" length="16.61" shape="4987.16,4421.74 4986.65,4416.95 4985.54,4413.75 4984.43,4410.55 4983.92,4405.75"/>
        <lane id=":10to15.taper_0_3" index="3" disallow="pedestrian" speed="13.89" length="16.61" shape="4987.16,4421.74 4987.12,4405.75"/>
    </edge>
    <edge id=":10to15.taper_w0" function="walkingarea">
        <lane id=":10to15.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="17.23" width="2.00" shape="4975.92,4405.78 4973.92,4405.78 4974.40,4409.36 4975.59,4411.84 4977.14,4413.77 4978.69,4415.71 4979.88,4418.19 4980.36,4421.76 4982.36,4421.76 4981.88,4418.18 4980.69,4415.70 4979.14,4413.77 4977.59,4411.83 4976.40,4409.35"/>
    </edge>
    <edge id=":10to16.taper_0" function="internal">
        <lane id=":10to16.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.68" shape="6492.15,6217.85 6497.15,6217.35 6500.43,6215.47 6503.71,6213.59 6508.71,6213.09"/>
        <lane id=":10to16.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.68" shape="6492.15,6217.85 6496.97,6217.84 6500.27,6217.07 6503.57,6216.29 6508.39,6216.28"/>
        <lane id=":10to16.taper_0_2" index="2" disallow="pedestrian" speed="13.89" length="16.68" shape="6492.15,6217.85 6508.07,6219.46"/>
    </edge>
    <edge id=":10to16.taper_w0" function="walkingarea">
        <lane id=":10to16.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="17.23" width="2.00" shape="6508.87,6211.50 6509.08,6209.51 6505.47,6209.62 6502.88,6210.55 6500.79,6211.89 6498.71,6213.23 6496.12,6214.16 6492.51,6214.27 6492.31,6216.26 6495.92,6216.15 6498.51,6215.22 6500.59,6213.88 6502.68,6212.54 6505.27,6211.61"/>
    </edge>
    <edge id=":10to17.taper_0" function="internal">
        <lane id=":10to17.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.21" shape="6493.92,5648.67 6498.49,5647.13 6501.38,5645.36 6504.26,5643.58 6508.83,5642.04"/>
        <lane id=":10to17.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.21" shape="6493.92,5648.67 6509.53,5645.16"/>
    </edge>
    <edge id=":10to17.taper_w0" function="walkingarea">
        <lane id=":10to17.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="6508.48,5640.48 6508.04,5638.53 6504.73,5639.52 6502.41,5640.65 6500.59,5641.85 6498.77,5643.04 6496.45,5644.17 6493.13,5645.16 6493.57,5647.11 6496.89,5646.12 6499.21,5645.00 6501.03,5643.80 6502.85,5642.60 6505.17,5641.47"/>
    </edge>
    <edge id=":10to9.taper_0" function="internal">
        <lane id=":10to9.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.14" shape="5009.04,6319.59 5009.75,6324.36 5010.98,6327.51 5012.22,6330.67 5012.93,6335.43"/>
        <lane id=":10to9.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.14" shape="5009.04,6319.59 5009.73,6335.57"/>
        <lane id=":10to9.taper_0_2" index="2" disallow="pedestrian" speed="13.89" length="16.14" shape="5005.84,6319.73 5006.54,6335.71"/>
    </edge>
    <edge id=":10to9.taper_w0" function="walkingarea">
        <lane id=":10to9.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="5014.53,6335.37 5016.53,6335.28 5016.14,6331.84 5015.44,6329.36 5014.58,6327.36 5013.72,6325.35 5013.02,6322.87 5012.63,6319.43 5010.64,6319.52 5011.02,6322.96 5011.72,6325.44 5012.58,6327.44 5013.44,6329.45 5014.14,6331.93"/>
    </edge>
    <edge id=":11_0" function="internal">
        <lane id=":11_0_0" index="0" disallow="pedestrian" speed="8.75" length="18.35" shape="3766.94,5950.69 3761.14,5950.72 3756.99,5952.16 3754.47,5955.01 3753.59,5959.27"/>
    </edge>
    <edge id=":11_1" function="internal">
        <lane id=":11_1_0" index="0" disallow="pedestrian" speed="13.89" length="33.10" shape="3767.26,5947.50 3756.61,5946.06 3748.47,5944.54 3741.53,5943.36 3734.51,5942.92"/>
    </edge>
    <edge id=":11_2" function="internal">
        <lane id=":11_2_0" index="0" disallow="pedestrian" speed="13.25" length="31.83" shape="3767.59,5944.32 3760.04,5942.35 3754.13,5938.15 3749.85,5931.72 3747.21,5923.06"/>
    </edge>
    <edge id=":11_3" function="internal">
        <lane id=":11_3_0" index="0" disallow="pedestrian" speed="11.00" length="21.67" shape="3756.64,5921.29 3758.47,5928.25 3761.01,5933.35 3764.27,5936.58 3768.24,5937.95"/>
    </edge>
    <edge id=":11_4" function="internal">
        <lane id=":11_4_0" index="0" disallow="pedestrian" speed="13.89" length="37.53" shape="3753.50,5921.88 3754.98,5934.07 3754.88,5943.72 3754.11,5951.80 3753.59,5959.27"/>
    </edge>
    <edge id=":11_5" function="internal">
        <lane id=":11_5_0" index="0" disallow="pedestrian" speed="10.99" length="31.41" shape="3750.35,5922.47 3751.01,5931.60 3748.81,5937.94 3743.42,5941.65 3734.51,5942.92"/>
    </edge>
    <edge id=":11_6" function="internal">
        <lane id=":11_6_0" index="0" disallow="pedestrian" speed="8.71" length="19.29" shape="3734.41,5933.32 3740.72,5932.62 3744.95,5930.68 3747.11,5927.49 3747.21,5923.06"/>
    </edge>
    <edge id=":11_7" function="internal">
        <lane id=":11_7_0" index="0" disallow="pedestrian" speed="13.89" length="33.85" shape="3734.44,5936.52 3744.76,5936.46 3752.09,5936.60 3759.04,5937.06 3768.24,5937.95"/>
    </edge>
    <edge id=":11_8" function="internal">
        <lane id=":11_8_0" index="0" disallow="pedestrian" speed="11.57" length="31.34" shape="3734.48,5939.72 3742.93,5940.87 3748.93,5944.51 3752.48,5950.64 3753.59,5959.27"/>
    </edge>
    <edge id=":11_9" function="internal">
        <lane id=":11_9_0" index="0" disallow="pedestrian" speed="9.58" length="21.13" shape="3743.99,5959.15 3743.47,5952.01 3741.72,5946.93 3738.73,5943.90 3734.51,5942.92"/>
    </edge>
    <edge id=":11_10" function="internal">
        <lane id=":11_10_0" index="0" disallow="pedestrian" speed="13.89" length="36.20" shape="3747.19,5959.19 3747.54,5947.31 3747.97,5938.04 3748.01,5930.31 3747.21,5923.06"/>
    </edge>
    <edge id=":11_11" function="internal">
        <lane id=":11_11_0" index="0" disallow="pedestrian" speed="10.94" length="29.30" shape="3750.39,5959.23 3751.57,5950.65 3754.89,5944.78 3760.34,5941.60 3767.91,5941.14"/>
    </edge>
    <edge id=":11_c0" function="crossing" crossingEdges="11to10 10to11.pocket">
        <lane id=":11_c0_0" index="0" allow="pedestrian" speed="2.78" length="16.00" width="4.00" shape="3766.41,5936.16 3764.78,5952.07" outlineShape="3768.41,5936.26 3766.76,5952.38 3763.26,5952.15 3762.76,5952.21 3764.55,5934.71 3766.04,5935.72"/>
    </edge>
    <edge id=":11_c1" function="crossing" crossingEdges="11to14 14to11.pocket">
        <lane id=":11_c1_0" index="0" allow="pedestrian" speed="2.78" length="12.80" width="4.00" shape="3746.00,5925.32 3758.58,5922.97" outlineShape="3745.53,5923.37 3758.31,5920.98 3759.12,5924.90 3745.21,5927.50 3745.75,5925.87"/>
    </edge>
    <edge id=":11_c2" function="crossing" crossingEdges="11to12 12to11.pocket">
        <lane id=":11_c2_0" index="0" allow="pedestrian" speed="2.78" length="12.80" width="4.00" shape="3736.52,5944.50 3736.39,5931.70" outlineShape="3734.53,5944.62 3734.39,5931.62 3738.26,5931.45 3738.39,5931.42 3738.54,5945.84 3736.98,5944.90"/>
    </edge>
    <edge id=":11_c3" function="crossing" crossingEdges="11to4 4to11.pocket">
        <lane id=":11_c3_0" index="0" allow="pedestrian" speed="2.78" length="12.80" width="4.00" shape="3755.21,5957.29 3742.41,5957.14" outlineShape="3755.19,5959.29 3742.39,5959.13 3742.29,5959.13 3742.39,5959.13 3742.24,5955.13 3756.30,5955.30 3755.54,5956.82"/>
    </edge>
    <edge id=":11_w0" function="walkingarea">
        <lane id=":11_w0_0" index="0" allow="pedestrian" speed="2.78" length="8.47" width="4.00" shape="3755.19,5959.29 3757.19,5959.32 3766.57,5954.27 3766.77,5952.28 3763.26,5952.15 3760.38,5952.54 3758.13,5953.44 3756.52,5954.87 3755.54,5956.82"/>
    </edge>
    <edge id=":11_w1" function="walkingarea">
        <lane id=":11_w1_0" index="0" allow="pedestrian" speed="2.78" length="11.65" width="4.00" shape="3768.40,5936.36 3768.60,5934.37 3760.18,5920.63 3758.22,5921.00 3759.26,5925.48 3760.56,5929.20 3762.12,5932.14 3763.95,5934.32 3766.04,5935.72"/>
    </edge>
    <edge id=":11_w2" function="walkingarea">
        <lane id=":11_w2_0" index="0" allow="pedestrian" speed="2.78" length="8.83" width="4.00" shape="3745.63,5923.35 3743.67,5923.72 3734.37,5929.72 3734.39,5931.72 3738.26,5931.45 3741.32,5930.73 3743.59,5929.56 3745.07,5927.94 3745.75,5925.87"/>
    </edge>
    <edge id=":11_w3" function="walkingarea">
        <lane id=":11_w3_0" index="0" allow="pedestrian" speed="2.78" length="10.52" width="4.00" shape="3734.52,5944.52 3734.54,5946.52 3740.39,5959.11 3742.39,5959.13 3742.22,5954.65 3741.60,5950.98 3740.51,5948.13 3738.97,5946.11 3736.98,5944.90"/>
    </edge>
    <edge id=":11to10.taper_0" function="internal">
        <lane id=":11to10.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.61" shape="4875.88,6051.09 4880.88,6050.60 4884.16,6048.72 4887.45,6046.85 4892.45,6046.35"/>
        <lane id=":11to10.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.61" shape="4875.88,6051.09 4880.70,6051.08 4884.00,6050.31 4887.30,6049.54 4892.12,6049.53"/>
        <lane id=":11to10.taper_0_2" index="2" disallow="pedestrian" speed="13.89" length="16.61" shape="4875.55,6054.28 4880.37,6054.27 4883.68,6053.50 4886.98,6052.73 4891.80,6052.72"/>
        <lane id=":11to10.taper_0_3" index="3" disallow="pedestrian" speed="13.89" length="16.61" shape="4875.55,6054.28 4891.47,6055.90"/>
    </edge>
    <edge id=":11to10.taper_w0" function="walkingarea">
        <lane id=":11to10.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="17.23" width="2.00" shape="4892.61,6044.76 4892.81,6042.77 4889.20,6042.88 4886.61,6043.80 4884.53,6045.14 4882.44,6046.48 4879.85,6047.40 4876.24,6047.51 4876.04,6049.50 4879.65,6049.39 4882.24,6048.47 4884.33,6047.13 4886.41,6045.79 4889.00,6044.87"/>
    </edge>
    <edge id=":11to12.taper_0" function="internal">
        <lane id=":11to12.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.21" shape="1187.09,5922.55 1182.29,5923.01 1179.07,5924.09 1175.86,5925.16 1171.06,5925.63"/>
        <lane id=":11to12.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.21" shape="1187.09,5922.55 1171.09,5922.43"/>
    </edge>
    <edge id=":11to12.taper_w0" function="walkingarea">
        <lane id=":11to12.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="1171.05,5927.23 1171.03,5929.23 1174.49,5929.02 1177.00,5928.44 1179.05,5927.69 1181.09,5926.94 1183.61,5926.36 1187.06,5926.15 1187.07,5924.15 1183.62,5924.36 1181.11,5924.94 1179.06,5925.69 1177.02,5926.44 1174.50,5927.02"/>
    </edge>
    <edge id=":11to14.taper_0" function="internal">
        <lane id=":11to14.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.21" shape="3434.01,4410.00 3432.64,4405.38 3430.96,4402.43 3429.29,4399.48 3427.92,4394.86"/>
        <lane id=":11to14.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.21" shape="3434.01,4410.00 3431.06,4394.27"/>
    </edge>
    <edge id=":11to14.taper_w0" function="walkingarea">
        <lane id=":11to14.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="3426.34,4395.16 3424.38,4395.53 3430.47,4410.66 3432.44,4410.29 3431.57,4406.94 3430.52,4404.59 3429.39,4402.72 3428.26,4400.86 3427.21,4398.51"/>
    </edge>
    <edge id=":11to4.taper_0" function="internal">
        <lane id=":11to4.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.21" shape="3728.67,7993.20 3729.11,7998.00 3730.17,8001.22 3731.23,8004.44 3731.67,8009.24"/>
        <lane id=":11to4.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.21" shape="3728.67,7993.20 3728.47,8009.20"/>
    </edge>
    <edge id=":11to4.taper_w0" function="walkingarea">
        <lane id=":11to4.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="3733.27,8009.26 3735.27,8009.28 3732.27,7993.24 3730.27,7993.22 3730.46,7996.67 3731.02,7999.19 3731.77,8001.24 3732.52,8003.29 3733.08,8005.80"/>
    </edge>
    <edge id=":12_0" function="internal">
        <lane id=":12_0_0" index="0" disallow="pedestrian" speed="13.89" length="25.03" shape="1062.97,5936.80 1062.42,5929.44 1062.78,5924.33 1063.06,5919.24 1062.27,5911.91"/>
        <lane id=":12_0_1" index="1" disallow="pedestrian" speed="13.89" length="25.03" shape="1066.14,5936.34 1065.58,5928.94 1065.93,5923.82 1066.21,5918.70 1065.42,5911.34"/>
    </edge>
    <edge id=":12_2" function="internal">
        <lane id=":12_2_0" index="0" disallow="pedestrian" speed="10.49" length="28.05" shape="1069.30,5935.88 1069.36,5928.24 1072.07,5922.81 1077.43,5919.58 1085.45,5918.55"/>
    </edge>
    <edge id=":12_3" function="internal">
        <lane id=":12_3_0" index="0" disallow="pedestrian" speed="8.16" length="16.54" shape="1085.40,5924.95 1080.58,5925.54 1077.34,5927.41 1075.70,5930.54 1075.64,5934.95"/>
    </edge>
    <edge id=":12_4" function="internal">
        <lane id=":12_4_0" index="0" disallow="pedestrian" speed="11.14" length="24.45" shape="1085.42,5921.75 1077.36,5921.05 1071.35,5919.08 1067.36,5915.84 1065.42,5911.34"/>
    </edge>
    <edge id=":12_5" function="internal">
        <lane id=":12_5_0" index="0" disallow="pedestrian" speed="8.88" length="15.21" shape="1074.87,5909.64 1076.13,5913.51 1078.31,5916.29 1081.42,5917.97 1085.45,5918.55"/>
    </edge>
    <edge id=":12_6" function="internal">
        <lane id=":12_6_0" index="0" disallow="pedestrian" speed="13.89" length="25.00" shape="1071.72,5910.21 1075.64,5934.95"/>
        <lane id=":12_6_1" index="1" disallow="pedestrian" speed="13.89" length="25.00" shape="1068.57,5910.77 1072.47,5935.42"/>
    </edge>
    <edge id=":12_c0" function="crossing" crossingEdges="12to3 3to12.pocket">
        <lane id=":12_c0_0" index="0" allow="pedestrian" speed="2.78" length="16.00" width="4.00" shape="1076.93,5932.74 1061.10,5935.05" outlineShape="1077.32,5934.71 1061.29,5937.05 1060.99,5933.05 1077.48,5930.64 1077.11,5932.21"/>
    </edge>
    <edge id=":12_c1" function="crossing" crossingEdges="12to11 11to12.pocket">
        <lane id=":12_c1_0" index="0" allow="pedestrian" speed="2.78" length="9.60" width="4.00" shape="1083.46,5916.94 1083.38,5926.54" outlineShape="1085.46,5916.85 1085.38,5926.65 1082.56,5926.76 1081.38,5927.11 1081.46,5916.21 1083.08,5916.72"/>
    </edge>
    <edge id=":12_c2" function="crossing" crossingEdges="12to13 13to12.pocket">
        <lane id=":12_c2_0" index="0" allow="pedestrian" speed="2.78" length="16.00" width="4.00" shape="1061.05,5914.16 1076.80,5911.32" outlineShape="1060.70,5912.19 1076.44,5909.36 1076.54,5909.34 1076.44,5909.36 1077.07,5911.66 1077.85,5913.17 1061.22,5916.16"/>
    </edge>
    <edge id=":12_w0" function="walkingarea">
        <lane id=":12_w0_0" index="0" allow="pedestrian" speed="2.78" length="15.99" width="4.00" shape="1060.70,5912.19 1058.73,5912.55 1059.41,5937.32 1061.39,5937.03 1060.87,5931.77 1060.90,5927.85 1061.20,5924.59 1061.46,5921.34 1061.39,5917.43"/>
    </edge>
    <edge id=":12_w1" function="walkingarea">
        <lane id=":12_w1_0" index="0" allow="pedestrian" speed="2.78" length="7.16" width="4.00" shape="1077.22,5934.72 1079.20,5934.43 1085.37,5928.55 1085.38,5926.55 1082.56,5926.76 1080.31,5927.43 1078.66,5928.56 1077.59,5930.15 1077.11,5932.21"/>
    </edge>
    <edge id=":12_w2" function="walkingarea">
        <lane id=":12_w2_0" index="0" allow="pedestrian" speed="2.78" length="7.23" width="4.00" shape="1085.46,5916.95 1085.47,5914.95 1078.41,5909.00 1076.44,5909.36 1077.07,5911.66 1078.05,5913.55 1079.38,5915.02 1081.05,5916.08 1083.08,5916.72"/>
    </edge>
    <edge id=":12to11.taper_0" function="internal">
        <lane id=":12to11.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.68" shape="3633.70,5940.74 3638.62,5939.69 3641.67,5937.46 3644.73,5935.23 3649.64,5934.18"/>
        <lane id=":12to11.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.68" shape="3633.70,5940.74 3638.49,5940.19 3641.69,5939.06 3644.88,5937.93 3649.67,5937.38"/>
        <lane id=":12to11.taper_0_2" index="2" disallow="pedestrian" speed="13.89" length="16.68" shape="3633.70,5940.74 3649.70,5940.58"/>
    </edge>
    <edge id=":12to11.taper_w0" function="walkingarea">
        <lane id=":12to11.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="17.23" width="2.00" shape="3649.62,5932.58 3649.60,5930.58 3646.03,5931.09 3643.56,5932.30 3641.63,5933.86 3639.71,5935.42 3637.24,5936.63 3633.67,5937.14 3633.69,5939.14 3637.26,5938.63 3639.73,5937.42 3641.66,5935.86 3643.58,5934.30 3646.05,5933.09"/>
    </edge>
    <edge id=":12to13.taper_0" function="internal">
        <lane id=":12to13.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.42" shape="-4.25,119.57 -3.71,114.78 -2.58,111.58 -1.45,108.39 -0.91,103.60"/>
    </edge>
    <edge id=":12to13.taper_w0" function="walkingarea">
        <lane id=":12to13.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="-2.51,103.58 -4.51,103.56 -4.78,107.01 -5.39,109.52 -6.18,111.55 -6.97,113.58 -7.58,116.09 -7.85,119.54 -5.85,119.55 -5.58,116.10 -4.97,113.60 -4.18,111.57 -3.39,109.54 -2.78,107.03"/>
    </edge>
    <edge id=":12to3.taper_0" function="internal">
        <lane id=":12to3.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.14" shape="1519.67,9029.93 1521.14,9034.52 1522.87,9037.43 1524.61,9040.34 1526.08,9044.93"/>
        <lane id=":12to3.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.14" shape="1519.67,9029.93 1522.95,9045.59"/>
        <lane id=":12to3.taper_0_2" index="2" disallow="pedestrian" speed="13.89" length="16.14" shape="1516.54,9030.58 1519.81,9046.24"/>
    </edge>
    <edge id=":12to3.taper_w0" function="walkingarea">
        <lane id=":12to3.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="1527.65,9044.60 1529.60,9044.20 1523.20,9029.19 1521.24,9029.60 1522.18,9032.93 1523.27,9035.26 1524.44,9037.10 1525.61,9038.94 1526.71,9041.28"/>
    </edge>
    <edge id=":13_0" function="internal">
        <lane id=":13_0_0" index="0" disallow="pedestrian" speed="7.93" length="15.77" shape="16.51,5.50 12.07,5.32 8.89,6.67 6.97,9.53 6.30,13.91"/>
    </edge>
    <edge id=":13_1" function="internal">
        <lane id=":13_1_0" index="0" disallow="pedestrian" speed="9.78" length="24.59" shape="-0.10,13.86 1.02,7.64 4.26,3.65 9.62,1.89 17.09,2.36"/>
    </edge>
    <edge id=":13_c0" function="crossing" crossingEdges="13to24 24to13.pocket">
        <lane id=":13_c0_0" index="0" allow="pedestrian" speed="2.78" length="6.40" width="4.00" shape="15.41,0.42 14.25,6.71" outlineShape="17.40,0.68 16.20,7.17 13.69,6.84 12.14,7.08 13.39,0.36"/>
    </edge>
    <edge id=":13_c1" function="crossing" crossingEdges="13to12 12to13.pocket">
        <lane id=":13_c1_0" index="0" allow="pedestrian" speed="2.78" length="9.60" width="4.00" shape="7.91,11.93 -1.69,11.84" outlineShape="8.00,13.93 -1.80,13.84 -1.24,9.85 8.68,9.94 8.15,11.41"/>
    </edge>
    <edge id=":13_w0" function="walkingarea">
        <lane id=":13_w0_0" index="0" allow="pedestrian" speed="2.78" length="6.65" width="4.00" shape="7.90,13.93 9.90,13.95 15.85,9.04 16.21,7.08 13.69,6.84 11.63,7.16 10.01,8.02 8.85,9.44 8.15,11.41"/>
    </edge>
    <edge id=":13_w1" function="walkingarea">
        <lane id=":13_w1_0" index="0" allow="pedestrian" speed="2.78" length="15.82" width="4.00" shape="17.38,0.78 17.75,-1.18 13.18,-1.23 8.39,0.06 3.83,2.45 -0.01,5.70 -2.68,9.57 -3.70,13.83 -1.70,13.84 -1.13,8.88 0.48,5.03 3.14,2.29 6.84,0.67 11.59,0.17"/>
    </edge>
    <edge id=":13to12.taper_0" function="internal">
        <lane id=":13to12.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.14" shape="1052.30,5802.55 1053.65,5807.17 1055.30,5810.13 1056.95,5813.09 1058.29,5817.72"/>
        <lane id=":13to12.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.14" shape="1052.30,5802.55 1055.14,5818.29"/>
        <lane id=":13to12.taper_0_2" index="2" disallow="pedestrian" speed="13.89" length="16.14" shape="1049.16,5803.11 1051.99,5818.86"/>
    </edge>
    <edge id=":13to12.taper_w0" function="walkingarea">
        <lane id=":13to12.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="1059.87,5817.44 1061.84,5817.08 1055.85,5801.91 1053.88,5802.26 1054.72,5805.62 1055.75,5807.98 1056.87,5809.85 1057.99,5811.72 1059.02,5814.08"/>
    </edge>
    <edge id=":13to24.taper_0" function="internal">
        <lane id=":13to24.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.21" shape="3452.15,1341.05 3456.80,1342.32 3460.19,1342.46 3463.58,1342.59 3468.23,1343.87"/>
        <lane id=":13to24.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.21" shape="3452.15,1341.05 3467.07,1346.85"/>
    </edge>
    <edge id=":13to24.taper_w0" function="walkingarea">
        <lane id=":13to24.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="3468.81,1342.37 3469.53,1340.51 3466.23,1339.48 3463.67,1339.12 3461.49,1339.10 3459.31,1339.08 3456.76,1338.73 3453.46,1337.70 3452.73,1339.56 3456.04,1340.59 3458.59,1340.95 3460.77,1340.97 3462.95,1340.99 3465.50,1341.34"/>
    </edge>
    <edge id=":14_0" function="internal">
        <lane id=":14_0_0" index="0" disallow="pedestrian" speed="13.89" length="33.89" shape="3413.06,4315.67 3411.76,4305.58 3411.58,4297.00 3411.93,4289.30 3412.22,4281.88"/>
    </edge>
    <edge id=":14_1" function="internal">
        <lane id=":14_1_0" index="0" disallow="pedestrian" speed="11.06" length="31.78" shape="3416.21,4315.08 3415.02,4305.32 3416.07,4297.92 3420.19,4293.20 3428.22,4291.48"/>
    </edge>
    <edge id=":14_2" function="internal">
        <lane id=":14_2_0" index="0" disallow="pedestrian" speed="9.32" length="22.22" shape="3428.29,4297.88 3423.22,4298.97 3420.04,4302.10 3418.75,4307.27 3419.35,4314.49"/>
    </edge>
    <edge id=":14_3" function="internal">
        <lane id=":14_3_0" index="0" disallow="pedestrian" speed="10.07" length="23.41" shape="3428.25,4294.68 3421.20,4293.95 3416.18,4291.57 3413.19,4287.55 3412.22,4281.88"/>
    </edge>
    <edge id=":14_4" function="internal">
        <lane id=":14_4_0" index="0" disallow="pedestrian" speed="8.29" length="15.51" shape="3418.62,4281.92 3419.19,4286.14 3420.98,4289.15 3423.99,4290.92 3428.22,4291.48"/>
    </edge>
    <edge id=":14_5" function="internal">
        <lane id=":14_5_0" index="0" disallow="pedestrian" speed="13.89" length="32.90" shape="3415.42,4281.90 3415.73,4291.94 3416.66,4300.14 3417.95,4307.36 3419.35,4314.49"/>
    </edge>
    <edge id=":14_c0" function="crossing" crossingEdges="14to11 11to14.pocket">
        <lane id=":14_c0_0" index="0" allow="pedestrian" speed="2.78" length="9.60" width="4.00" shape="3420.56,4312.23 3411.12,4314.00" outlineShape="3420.93,4314.20 3411.49,4315.97 3411.39,4315.99 3411.49,4315.97 3410.85,4312.02 3420.43,4310.22"/>
    </edge>
    <edge id=":14_c1" function="crossing" crossingEdges="14to15 15to14.pocket">
        <lane id=":14_c1_0" index="0" allow="pedestrian" speed="2.78" length="9.60" width="4.00" shape="3426.20,4289.90 3426.30,4299.50" outlineShape="3428.20,4289.88 3428.30,4299.48 3428.30,4299.58 3428.30,4299.48 3425.29,4299.92 3424.31,4300.45 3424.19,4289.18 3425.74,4289.69"/>
    </edge>
    <edge id=":14_c2" function="crossing" crossingEdges="14to23 23to14.pocket">
        <lane id=":14_c2_0" index="0" allow="pedestrian" speed="2.78" length="9.60" width="4.00" shape="3410.61,4283.87 3420.21,4283.93" outlineShape="3410.62,4281.87 3420.22,4281.93 3420.32,4281.94 3420.22,4281.93 3420.43,4284.39 3420.93,4285.94 3410.51,4285.87"/>
    </edge>
    <edge id=":14_w0" function="walkingarea">
        <lane id=":14_w0_0" index="0" allow="pedestrian" speed="2.78" length="22.23" width="4.00" shape="3410.62,4281.87 3408.62,4281.85 3408.53,4287.20 3408.41,4293.05 3408.36,4299.16 3408.46,4305.25 3408.81,4311.06 3409.53,4316.34 3411.49,4315.97 3410.33,4308.81 3409.84,4303.47 3409.83,4299.03 3410.09,4294.56 3410.42,4289.15"/>
    </edge>
    <edge id=":14_w1" function="walkingarea">
        <lane id=":14_w1_0" index="0" allow="pedestrian" speed="2.78" length="10.44" width="4.00" shape="3420.93,4314.20 3422.89,4313.83 3428.32,4301.48 3428.30,4299.48 3425.29,4299.92 3422.99,4301.17 3421.40,4303.22 3420.53,4306.07 3420.37,4309.73"/>
    </edge>
    <edge id=":14_w2" function="walkingarea">
        <lane id=":14_w2_0" index="0" allow="pedestrian" speed="2.78" length="6.93" width="4.00" shape="3428.20,4289.88 3428.18,4287.88 3422.22,4281.95 3420.22,4281.93 3420.43,4284.39 3421.08,4286.39 3422.19,4287.94 3423.74,4289.04 3425.74,4289.69"/>
    </edge>
    <edge id=":14to11.taper_0" function="internal">
        <lane id=":14to11.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.68" shape="3732.03,5824.36 3733.92,5829.02 3736.65,5831.64 3739.38,5834.26 3741.26,5838.92"/>
        <lane id=":14to11.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.68" shape="3732.03,5824.36 3733.41,5828.98 3735.08,5831.93 3736.75,5834.88 3738.12,5839.50"/>
        <lane id=":14to11.taper_0_2" index="2" disallow="pedestrian" speed="13.89" length="16.68" shape="3732.03,5824.36 3734.97,5840.09"/>
    </edge>
    <edge id=":14to11.taper_w0" function="walkingarea">
        <lane id=":14to11.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="17.23" width="2.00" shape="3742.84,5838.62 3744.80,5838.26 3743.68,5834.82 3742.06,5832.60 3740.19,5830.98 3738.32,5829.36 3736.70,5827.13 3735.57,5823.70 3733.61,5824.07 3734.73,5827.50 3736.35,5829.72 3738.22,5831.35 3740.09,5832.97 3741.71,5835.19"/>
    </edge>
    <edge id=":14to15.taper_0" function="internal">
        <lane id=":14to15.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.68" shape="4869.95,4300.89 4874.88,4299.92 4877.97,4297.74 4881.06,4295.56 4885.99,4294.59"/>
        <lane id=":14to15.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.68" shape="4869.95,4300.89 4874.75,4300.42 4877.96,4299.34 4881.17,4298.26 4885.97,4297.79"/>
        <lane id=":14to15.taper_0_2" index="2" disallow="pedestrian" speed="13.89" length="16.68" shape="4869.95,4300.89 4885.95,4300.99"/>
    </edge>
    <edge id=":14to15.taper_w0" function="walkingarea">
        <lane id=":14to15.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="17.23" width="2.00" shape="4886.00,4292.99 4886.01,4290.99 4882.43,4291.44 4879.94,4292.61 4877.99,4294.14 4876.05,4295.67 4873.55,4296.84 4869.97,4297.29 4869.96,4299.29 4873.54,4298.84 4876.03,4297.67 4877.98,4296.14 4879.93,4294.61 4882.42,4293.44"/>
    </edge>
    <edge id=":14to23.taper_0" function="internal">
        <lane id=":14to23.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.21" shape="3422.59,2804.96 3422.12,2800.16 3421.04,2796.95 3419.96,2793.73 3419.50,2788.94"/>
        <lane id=":14to23.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.21" shape="3422.59,2804.96 3422.70,2788.96"/>
    </edge>
    <edge id=":14to23.taper_w0" function="walkingarea">
        <lane id=":14to23.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="3417.90,2788.93 3415.90,2788.91 3416.11,2792.36 3416.68,2794.88 3417.44,2796.92 3418.20,2798.97 3418.77,2801.48 3418.99,2804.93 3420.99,2804.95 3420.77,2801.49 3420.20,2798.98 3419.44,2796.94 3418.68,2794.89 3418.11,2792.38"/>
    </edge>
    <edge id=":15_0" function="internal">
        <lane id=":15_0_0" index="0" disallow="pedestrian" speed="9.69" length="21.13" shape="4977.29,4321.01 4976.67,4313.90 4974.86,4308.81 4971.87,4305.75 4967.68,4304.71"/>
    </edge>
    <edge id=":15_1" function="internal">
        <lane id=":15_1_0" index="0" disallow="pedestrian" speed="13.89" length="35.54" shape="4980.49,4321.00 4980.97,4310.09 4982.09,4302.28 4983.25,4294.99 4983.87,4285.63"/>
        <lane id=":15_1_1" index="1" disallow="pedestrian" speed="13.89" length="35.54" shape="4983.69,4320.99 4984.17,4310.10 4985.29,4302.31 4986.45,4295.03 4987.07,4285.68"/>
    </edge>
    <edge id=":15_3" function="internal">
        <lane id=":15_3_0" index="0" disallow="pedestrian" speed="11.99" length="33.58" shape="4986.89,4320.98 4988.27,4312.53 4992.45,4306.53 4999.45,4302.99 5009.26,4301.91"/>
    </edge>
    <edge id=":15_4" function="internal">
        <lane id=":15_4_0" index="0" disallow="pedestrian" speed="9.51" length="20.74" shape="5009.13,4311.51 5002.19,4312.02 4997.24,4313.77 4994.27,4316.75 4993.29,4320.96"/>
    </edge>
    <edge id=":15_5" function="internal">
        <lane id=":15_5_0" index="0" disallow="pedestrian" speed="13.89" length="41.65" shape="5009.18,4308.31 4967.68,4304.71"/>
    </edge>
    <edge id=":15_6" function="internal">
        <lane id=":15_6_0" index="0" disallow="pedestrian" speed="12.06" length="33.54" shape="5009.22,4305.11 4999.43,4303.79 4992.48,4300.11 4988.36,4294.07 4987.07,4285.68"/>
    </edge>
    <edge id=":15_7" function="internal">
        <lane id=":15_7_0" index="0" disallow="pedestrian" speed="8.97" length="18.09" shape="4999.87,4285.84 5000.39,4291.43 5002.14,4295.43 5005.11,4297.86 5009.30,4298.71"/>
    </edge>
    <edge id=":15_8" function="internal">
        <lane id=":15_8_0" index="0" disallow="pedestrian" speed="13.89" length="35.35" shape="4996.67,4285.80 4993.29,4320.96"/>
        <lane id=":15_8_1" index="1" disallow="pedestrian" speed="13.89" length="35.35" shape="4993.47,4285.76 4990.09,4320.97"/>
    </edge>
    <edge id=":15_10" function="internal">
        <lane id=":15_10_0" index="0" disallow="pedestrian" speed="12.09" length="33.55" shape="4990.27,4285.72 4988.76,4294.08 4984.50,4300.03 4977.47,4303.57 4967.68,4304.71"/>
    </edge>
    <edge id=":15_11" function="internal">
        <lane id=":15_11_0" index="0" disallow="pedestrian" speed="9.63" length="20.92" shape="4967.74,4295.11 4974.75,4294.55 4979.77,4292.79 4982.81,4289.82 4983.87,4285.63"/>
    </edge>
    <edge id=":15_12" function="internal">
        <lane id=":15_12_0" index="0" disallow="pedestrian" speed="13.89" length="41.59" shape="4967.72,4298.31 5009.30,4298.71"/>
    </edge>
    <edge id=":15_13" function="internal">
        <lane id=":15_13_0" index="0" disallow="pedestrian" speed="12.13" length="33.71" shape="4967.70,4301.51 4977.47,4302.78 4984.46,4306.44 4988.67,4312.51 4990.09,4320.97"/>
    </edge>
    <edge id=":15_c0" function="crossing" crossingEdges="15to10 10to15.pocket">
        <lane id=":15_c0_0" index="0" allow="pedestrian" speed="2.78" length="19.20" width="4.00" shape="4994.88,4318.96 4975.68,4319.01" outlineShape="4994.99,4320.96 4975.59,4321.01 4975.48,4317.01 4996.20,4316.95 4995.28,4318.51"/>
    </edge>
    <edge id=":15_c1" function="crossing" crossingEdges="15to19 19to15.pocket">
        <lane id=":15_c1_0" index="0" allow="pedestrian" speed="2.78" length="16.00" width="4.00" shape="5007.32,4297.08 5007.11,4313.08" outlineShape="5009.32,4297.01 5009.11,4313.21 5005.11,4313.26 5005.33,4296.03 5006.88,4296.77"/>
    </edge>
    <edge id=":15_c2" function="crossing" crossingEdges="15to22 22to15.pocket">
        <lane id=":15_c2_0" index="0" allow="pedestrian" speed="2.78" length="19.20" width="4.00" shape="4982.24,4287.61 5001.44,4287.86" outlineShape="4982.27,4285.61 5001.47,4285.86 5001.57,4285.86 5001.47,4285.86 5001.64,4289.27 5001.78,4289.87 4980.88,4289.60 4981.84,4288.05"/>
    </edge>
    <edge id=":15_c3" function="crossing" crossingEdges="15to14 14to15.pocket">
        <lane id=":15_c3_0" index="0" allow="pedestrian" speed="2.78" length="12.80" width="4.00" shape="4969.67,4306.32 4969.75,4293.52" outlineShape="4967.67,4306.41 4967.75,4293.41 4971.75,4293.33 4971.66,4307.69 4970.11,4306.73"/>
    </edge>
    <edge id=":15_w0" function="walkingarea">
        <lane id=":15_w0_0" index="0" allow="pedestrian" speed="2.78" length="10.60" width="4.00" shape="4967.67,4306.31 4967.65,4308.31 4973.69,4321.02 4975.69,4321.01 4975.45,4316.53 4974.78,4312.86 4973.66,4310.01 4972.11,4307.96 4970.11,4306.73"/>
    </edge>
    <edge id=":15_w1" function="walkingarea">
        <lane id=":15_w1_0" index="0" allow="pedestrian" speed="2.78" length="10.27" width="4.00" shape="4994.89,4320.96 4996.89,4320.95 5009.09,4315.11 5009.11,4313.11 5004.76,4313.28 5001.20,4313.90 4998.43,4314.98 4996.46,4316.51 4995.28,4318.51"/>
    </edge>
    <edge id=":15_w2" function="walkingarea">
        <lane id=":15_w2_0" index="0" allow="pedestrian" speed="2.78" length="8.56" width="4.00" shape="5009.32,4297.11 5009.35,4295.11 5003.47,4285.89 5001.47,4285.86 5001.64,4289.27 5002.27,4292.07 5003.36,4294.25 5004.89,4295.81 5006.88,4296.77"/>
    </edge>
    <edge id=":15_w3" function="walkingarea">
        <lane id=":15_w3_0" index="0" allow="pedestrian" speed="2.78" length="10.46" width="4.00" shape="4982.27,4285.61 4980.27,4285.59 4967.76,4291.51 4967.75,4293.51 4972.16,4293.31 4975.77,4292.67 4978.59,4291.58 4980.61,4290.04 4981.84,4288.05"/>
    </edge>
    <edge id=":15to10.taper_0" function="internal">
        <lane id=":15to10.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.61" shape="4979.37,5950.12 4981.13,5954.83 4983.79,5957.52 4986.45,5960.21 4988.21,5964.92"/>
        <lane id=":15to10.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.61" shape="4979.37,5950.12 4980.62,5954.78 4982.21,5957.77 4983.80,5960.77 4985.05,5965.42"/>
        <lane id=":15to10.taper_0_2" index="2" disallow="pedestrian" speed="13.89" length="16.61" shape="4976.21,5950.63 4977.46,5955.28 4979.05,5958.28 4980.64,5961.27 4981.89,5965.92"/>
        <lane id=":15to10.taper_0_3" index="3" disallow="pedestrian" speed="13.89" length="16.61" shape="4976.21,5950.63 4978.73,5966.43"/>
    </edge>
    <edge id=":15to10.taper_w0" function="walkingarea">
        <lane id=":15to10.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="17.23" width="2.00" shape="4989.79,5964.67 4991.76,5964.35 4990.73,5960.89 4989.17,5958.62 4987.35,5956.95 4985.52,5955.28 4983.96,5953.02 4982.93,5949.56 4980.95,5949.87 4981.98,5953.33 4983.54,5955.60 4985.37,5957.27 4987.20,5958.94 4988.76,5961.21"/>
    </edge>
    <edge id=":15to14.taper_0" function="internal">
        <lane id=":15to14.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.21" shape="3532.25,4293.55 3527.46,4294.11 3524.26,4295.24 3521.07,4296.37 3516.28,4296.93"/>
        <lane id=":15to14.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.21" shape="3532.25,4293.55 3516.25,4293.73"/>
    </edge>
    <edge id=":15to14.taper_w0" function="walkingarea">
        <lane id=":15to14.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="3516.30,4298.53 3516.32,4300.53 3532.29,4297.15 3532.26,4295.15 3528.82,4295.43 3526.31,4296.05 3524.28,4296.84 3522.25,4297.63 3519.75,4298.25"/>
    </edge>
    <edge id=":15to19.taper_0" function="internal">
        <lane id=":15to19.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="0.30" shape="6504.14,4318.14 6504.44,4318.14"/>
        <lane id=":15to19.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="0.30" shape="6504.10,4321.34 6504.40,4321.34"/>
    </edge>
    <edge id=":15to19.taper_w0" function="walkingarea">
        <lane id=":15to19.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="0.30" width="2.00" shape="6504.46,4316.54 6504.49,4314.54 6504.19,4314.54 6504.16,4316.54"/>
    </edge>
    <edge id=":15to22.taper_0" function="internal">
        <lane id=":15to22.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.14" shape="5003.06,2804.90 5002.62,2800.10 5001.56,2796.88 5000.50,2793.66 5000.06,2788.86"/>
        <lane id=":15to22.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.14" shape="5003.06,2804.90 5003.26,2788.90"/>
        <lane id=":15to22.taper_0_2" index="2" disallow="pedestrian" speed="13.89" length="16.14" shape="5006.26,2804.94 5006.46,2788.94"/>
    </edge>
    <edge id=":15to22.taper_w0" function="walkingarea">
        <lane id=":15to22.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="4998.46,2788.84 4996.46,2788.81 4996.66,2792.27 4997.22,2794.78 4997.96,2796.83 4998.71,2798.88 4999.27,2801.40 4999.46,2804.85 5001.46,2804.88 5001.27,2801.42 5000.70,2798.91 4999.96,2796.86 4999.22,2794.81 4998.66,2792.29"/>
    </edge>
    <edge id=":16_0" function="internal">
        <lane id=":16_0_0" index="0" disallow="pedestrian" speed="10.20" length="21.89" shape="6601.89,6248.96 6601.31,6241.55 6599.59,6236.13 6596.71,6232.69 6592.68,6231.23"/>
    </edge>
    <edge id=":16_1" function="internal">
        <lane id=":16_1_0" index="0" disallow="pedestrian" speed="13.89" length="35.96" shape="6605.09,6248.96 6605.59,6237.20 6606.69,6228.08 6607.79,6220.46 6608.29,6213.18"/>
    </edge>
    <edge id=":16_2" function="internal">
        <lane id=":16_2_0" index="0" disallow="pedestrian" speed="11.60" length="30.96" shape="6608.29,6248.96 6609.49,6240.56 6613.09,6234.56 6619.09,6230.96 6627.49,6229.76"/>
    </edge>
    <edge id=":16_3" function="internal">
        <lane id=":16_3_0" index="0" disallow="pedestrian" speed="9.60" length="20.90" shape="6627.49,6239.36 6620.49,6239.96 6615.49,6241.76 6612.49,6244.76 6611.49,6248.96"/>
    </edge>
    <edge id=":16_4" function="internal">
        <lane id=":16_4_0" index="0" disallow="pedestrian" speed="13.89" length="35.23" shape="6627.49,6236.16 6616.03,6235.53 6607.23,6234.07 6599.85,6232.42 6592.68,6231.23"/>
    </edge>
    <edge id=":16_5" function="internal">
        <lane id=":16_5_0" index="0" disallow="pedestrian" speed="11.68" length="31.44" shape="6627.49,6232.96 6619.09,6231.72 6613.09,6228.01 6609.49,6221.83 6608.29,6213.18"/>
    </edge>
    <edge id=":16_6" function="internal">
        <lane id=":16_6_0" index="0" disallow="pedestrian" speed="9.09" length="18.63" shape="6617.89,6213.18 6618.49,6219.03 6620.29,6223.21 6623.29,6225.72 6627.49,6226.56"/>
    </edge>
    <edge id=":16_7" function="internal">
        <lane id=":16_7_0" index="0" disallow="pedestrian" speed="13.89" length="35.96" shape="6614.69,6213.18 6614.19,6224.94 6613.09,6234.05 6611.99,6241.68 6611.49,6248.96"/>
    </edge>
    <edge id=":16_8" function="internal">
        <lane id=":16_8_0" index="0" disallow="pedestrian" speed="11.10" length="30.45" shape="6611.49,6213.18 6610.31,6221.79 6606.79,6227.67 6600.91,6230.81 6592.68,6231.23"/>
    </edge>
    <edge id=":16_9" function="internal">
        <lane id=":16_9_0" index="0" disallow="pedestrian" speed="8.97" length="19.52" shape="6593.65,6221.68 6600.05,6221.70 6604.63,6220.29 6607.37,6217.45 6608.29,6213.18"/>
    </edge>
    <edge id=":16_10" function="internal">
        <lane id=":16_10_0" index="0" disallow="pedestrian" speed="13.89" length="34.23" shape="6593.33,6224.86 6603.73,6225.85 6611.16,6226.36 6618.22,6226.54 6627.49,6226.56"/>
    </edge>
    <edge id=":16_11" function="internal">
        <lane id=":16_11_0" index="0" disallow="pedestrian" speed="12.09" length="31.17" shape="6593.00,6228.05 6601.09,6230.05 6606.87,6234.21 6610.33,6240.51 6611.49,6248.96"/>
    </edge>
    <edge id=":16_c0" function="crossing" crossingEdges="16to8 8to16.pocket">
        <lane id=":16_c0_0" index="0" allow="pedestrian" speed="2.78" length="12.80" width="4.00" shape="6613.09,6246.96 6600.29,6246.96" outlineShape="6613.09,6248.96 6600.29,6248.96 6600.11,6244.96 6614.42,6244.96 6613.49,6246.52"/>
    </edge>
    <edge id=":16_c1" function="crossing" crossingEdges="16to18 18to16.pocket">
        <lane id=":16_c1_0" index="0" allow="pedestrian" speed="2.78" length="16.00" width="4.00" shape="6625.49,6224.96 6625.49,6240.96" outlineShape="6627.49,6224.96 6627.49,6240.96 6623.49,6241.16 6623.49,6223.87 6625.05,6224.63"/>
    </edge>
    <edge id=":16_c2" function="crossing" crossingEdges="16to17 17to16.pocket">
        <lane id=":16_c2_0" index="0" allow="pedestrian" speed="2.78" length="12.80" width="4.00" shape="6606.69,6215.18 6619.49,6215.18" outlineShape="6606.69,6213.18 6619.49,6213.18 6619.71,6216.78 6619.80,6217.18 6605.49,6217.18 6606.33,6215.65"/>
    </edge>
    <edge id=":16_c3" function="crossing" crossingEdges="16to10 10to16.pocket">
        <lane id=":16_c3_0" index="0" allow="pedestrian" speed="2.78" length="12.80" width="4.00" shape="6594.51,6233.02 6595.80,6220.29" outlineShape="6592.51,6232.92 6593.82,6219.99 6597.74,6220.26 6596.36,6234.60 6594.90,6233.49"/>
    </edge>
    <edge id=":16_w0" function="walkingarea">
        <lane id=":16_w0_0" index="0" allow="pedestrian" speed="2.78" length="11.36" width="4.00" shape="6592.52,6232.82 6592.32,6234.81 6598.29,6248.96 6600.29,6248.96 6600.07,6244.25 6599.43,6240.34 6598.35,6237.25 6596.84,6234.96 6594.90,6233.49"/>
    </edge>
    <edge id=":16_w1" function="walkingarea">
        <lane id=":16_w1_0" index="0" allow="pedestrian" speed="2.78" length="10.42" width="4.00" shape="6613.09,6248.96 6615.09,6248.96 6627.49,6242.96 6627.49,6240.96 6623.09,6241.18 6619.49,6241.85 6616.69,6242.96 6614.69,6244.52 6613.49,6246.52"/>
    </edge>
    <edge id=":16_w2" function="walkingarea">
        <lane id=":16_w2_0" index="0" allow="pedestrian" speed="2.78" length="8.91" width="4.00" shape="6627.49,6224.96 6627.49,6222.96 6621.49,6213.18 6619.49,6213.18 6619.71,6216.78 6620.38,6219.72 6621.49,6222.01 6623.05,6223.65 6625.05,6224.63"/>
    </edge>
    <edge id=":16_w3" function="walkingarea">
        <lane id=":16_w3_0" index="0" allow="pedestrian" speed="2.78" length="9.21" width="4.00" shape="6606.69,6213.18 6604.69,6213.18 6594.01,6218.10 6593.81,6220.09 6597.74,6220.26 6600.96,6219.90 6603.47,6219.01 6605.26,6217.59 6606.33,6215.65"/>
    </edge>
    <edge id=":16to10.taper_0" function="internal">
        <lane id=":16to10.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="17.37" shape="5096.20,6126.65 5090.99,6125.48 5086.87,6126.98 5082.76,6128.48 5077.55,6127.31"/>
        <lane id=":16to10.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="17.37" shape="5096.20,6126.65 5091.40,6125.14 5087.65,6125.58 5083.89,6126.02 5079.10,6124.51"/>
        <lane id=":16to10.taper_0_2" index="2" disallow="pedestrian" speed="13.89" length="17.37" shape="5096.20,6126.65 5091.76,6124.77 5088.42,6124.18 5085.08,6123.59 5080.65,6121.71"/>
        <lane id=":16to10.taper_0_3" index="3" disallow="pedestrian" speed="13.89" length="17.37" shape="5096.20,6126.65 5082.19,6118.91"/>
    </edge>
    <edge id=":16to10.taper_w0" function="walkingarea">
        <lane id=":16to10.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="18.66" width="2.00" shape="5076.77,6128.71 5075.81,6130.46 5094.45,6129.80 5095.42,6128.05 5091.77,6126.85 5088.77,6127.22 5086.10,6128.38 5083.42,6129.54 5080.42,6129.92"/>
    </edge>
    <edge id=":16to17.taper_0" function="internal">
        <lane id=":16to17.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.21" shape="6613.82,5742.69 6613.09,5737.92 6611.84,5734.77 6610.60,5731.62 6609.87,5726.85"/>
        <lane id=":16to17.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.21" shape="6613.82,5742.69 6613.07,5726.70"/>
    </edge>
    <edge id=":16to17.taper_w0" function="walkingarea">
        <lane id=":16to17.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="6608.27,5726.93 6606.28,5727.02 6606.67,5730.46 6607.38,5732.94 6608.25,5734.94 6609.11,5736.94 6609.82,5739.42 6610.22,5742.85 6612.22,5742.76 6611.82,5739.32 6611.11,5736.84 6610.25,5734.84 6609.38,5732.84 6608.67,5730.36"/>
    </edge>
    <edge id=":16to18.taper_0" function="internal">
        <lane id=":16to18.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="0.10" shape="7893.65,6237.70 7893.65,6237.70"/>
        <lane id=":16to18.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="0.10" shape="7893.97,6240.89 7893.97,6240.89"/>
    </edge>
    <edge id=":16to18.taper_w0" function="walkingarea">
        <lane id=":16to18.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="0.10" width="2.00" shape="7893.49,6236.11 7893.28,6234.12 7893.49,6236.11"/>
    </edge>
    <edge id=":16to8.taper_0" function="internal">
        <lane id=":16to8.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.68" shape="6645.60,7850.78 6645.14,7855.78 6646.36,7859.36 6647.58,7862.94 6647.11,7867.95"/>
        <lane id=":16to8.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.68" shape="6645.60,7850.78 6644.69,7855.52 6644.82,7858.90 6644.95,7862.29 6644.05,7867.02"/>
        <lane id=":16to8.taper_0_2" index="2" disallow="pedestrian" speed="13.89" length="16.68" shape="6645.60,7850.78 6640.98,7866.10"/>
    </edge>
    <edge id=":16to8.taper_w0" function="walkingarea">
        <lane id=":16to8.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="17.23" width="2.00" shape="6648.64,7868.41 6650.56,7868.99 6651.14,7865.42 6650.72,7862.70 6649.80,7860.40 6648.89,7858.10 6648.47,7855.38 6649.04,7851.82 6647.13,7851.24 6646.55,7854.81 6646.97,7857.53 6647.89,7859.83 6648.80,7862.12 6649.22,7864.85"/>
    </edge>
    <edge id=":17_0" function="internal">
        <lane id=":17_0_0" index="0" disallow="pedestrian" speed="7.93" length="15.77" shape="6605.69,5637.21 6604.85,5632.86 6602.82,5630.07 6599.59,5628.84 6595.17,5629.19"/>
    </edge>
    <edge id=":17_1" function="internal">
        <lane id=":17_1_0" index="0" disallow="pedestrian" speed="13.89" length="26.26" shape="6608.89,5637.06 6608.34,5610.81"/>
    </edge>
    <edge id=":17_2" function="internal">
        <lane id=":17_2_0" index="0" disallow="pedestrian" speed="13.89" length="26.27" shape="6614.74,5610.83 6614.24,5619.03 6613.22,5625.04 6612.29,5630.47 6612.08,5636.91"/>
    </edge>
    <edge id=":17_3" function="internal">
        <lane id=":17_3_0" index="0" disallow="pedestrian" speed="11.86" length="26.86" shape="6611.54,5610.82 6610.50,5617.48 6607.42,5622.76 6602.31,5626.67 6595.17,5629.19"/>
    </edge>
    <edge id=":17_4" function="internal">
        <lane id=":17_4_0" index="0" disallow="pedestrian" speed="10.41" length="20.49" shape="6593.77,5622.95 6600.13,5620.96 6604.68,5618.28 6607.42,5614.89 6608.34,5610.81"/>
    </edge>
    <edge id=":17_5" function="internal">
        <lane id=":17_5_0" index="0" disallow="pedestrian" speed="9.77" length="24.59" shape="6594.47,5626.07 6601.92,5625.32 6607.34,5626.88 6610.73,5630.74 6612.08,5636.91"/>
    </edge>
    <edge id=":17_c0" function="crossing" crossingEdges="17to16 16to17.pocket">
        <lane id=":17_c0_0" index="0" allow="pedestrian" speed="2.78" length="9.60" width="4.00" shape="6613.59,5634.84 6604.00,5635.29" outlineShape="6613.78,5636.83 6603.99,5637.29 6603.75,5634.78 6603.16,5633.32 6613.67,5632.83"/>
    </edge>
    <edge id=":17_c1" function="crossing" crossingEdges="17to19 19to17.pocket">
        <lane id=":17_c1_0" index="0" allow="pedestrian" speed="2.78" length="9.60" width="4.00" shape="6606.73,5612.80 6616.33,5612.84" outlineShape="6606.64,5610.80 6616.44,5610.84 6616.16,5614.84 6605.54,5614.80 6606.36,5613.20"/>
    </edge>
    <edge id=":17_c2" function="crossing" crossingEdges="17to10 10to17.pocket">
        <lane id=":17_c2_0" index="0" allow="pedestrian" speed="2.78" length="9.60" width="4.00" shape="6597.47,5630.31 6595.37,5620.95" outlineShape="6595.54,5630.85 6593.39,5621.29 6597.28,5620.32 6599.59,5630.60 6598.03,5630.42"/>
    </edge>
    <edge id=":17_w0" function="walkingarea">
        <lane id=":17_w0_0" index="0" allow="pedestrian" speed="2.78" length="6.65" width="4.00" shape="6595.52,5630.75 6595.96,5632.70 6602.09,5637.38 6604.09,5637.29 6603.75,5634.78 6602.97,5632.84 6601.75,5631.46 6600.11,5630.66 6598.03,5630.42"/>
    </edge>
    <edge id=":17_w1" function="walkingarea">
        <lane id=":17_w1_0" index="0" allow="pedestrian" speed="2.78" length="16.84" width="4.00" shape="6613.68,5636.84 6615.68,5636.75 6618.34,5610.84 6616.34,5610.84 6616.08,5616.39 6615.49,5620.48 6614.76,5623.84 6614.09,5627.20 6613.66,5631.29"/>
    </edge>
    <edge id=":17_w2" function="walkingarea">
        <lane id=":17_w2_0" index="0" allow="pedestrian" speed="2.78" length="10.72" width="4.00" shape="6606.74,5610.80 6604.74,5610.79 6592.98,5619.43 6593.42,5621.38 6597.48,5620.26 6600.81,5618.88 6603.39,5617.24 6605.25,5615.35 6606.36,5613.20"/>
    </edge>
    <edge id=":17to10.taper_0" function="internal">
        <lane id=":17to10.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="17.37" shape="5091.20,6001.15 5087.86,6005.33 5087.41,6009.68 5086.95,6014.03 5083.61,6018.20"/>
        <lane id=":17to10.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="17.37" shape="5091.20,6001.15 5087.74,6004.80 5086.49,6008.37 5085.23,6011.94 5081.78,6015.58"/>
        <lane id=":17to10.taper_0_2" index="2" disallow="pedestrian" speed="13.89" length="17.37" shape="5091.20,6001.15 5087.56,6004.32 5085.57,6007.06 5083.58,6009.80 5079.94,6012.96"/>
        <lane id=":17to10.taper_0_3" index="3" disallow="pedestrian" speed="13.89" length="17.37" shape="5091.20,6001.15 5078.10,6010.34"/>
    </edge>
    <edge id=":17to10.taper_w0" function="walkingarea">
        <lane id=":17to10.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="18.66" width="2.00" shape="5084.53,6019.51 5085.68,6021.15 5088.37,6018.40 5089.35,6015.54 5089.47,6012.63 5089.60,6009.71 5090.58,6006.85 5093.27,6004.10 5092.12,6002.46 5089.43,6005.22 5088.45,6008.08 5088.33,6010.99 5088.20,6013.90 5087.22,6016.76"/>
    </edge>
    <edge id=":17to16.taper_0" function="internal">
        <lane id=":17to16.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.68" shape="6611.49,6112.86 6612.49,6117.78 6614.69,6120.86 6616.89,6123.94 6617.89,6128.86"/>
        <lane id=":17to16.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.68" shape="6611.49,6112.86 6611.99,6117.65 6613.09,6120.86 6614.19,6124.07 6614.69,6128.86"/>
        <lane id=":17to16.taper_0_2" index="2" disallow="pedestrian" speed="13.89" length="16.68" shape="6611.49,6112.86 6611.49,6128.86"/>
    </edge>
    <edge id=":17to16.taper_w0" function="walkingarea">
        <lane id=":17to16.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="17.23" width="2.00" shape="6619.49,6128.86 6621.49,6128.86 6621.02,6125.28 6619.83,6122.80 6618.29,6120.86 6616.75,6118.92 6615.56,6116.44 6615.09,6112.86 6613.09,6112.86 6613.56,6116.44 6614.75,6118.92 6616.29,6120.86 6617.83,6122.80 6619.02,6125.28"/>
    </edge>
    <edge id=":17to19.taper_0" function="internal">
        <lane id=":17to19.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.21" shape="6612.68,4442.86 6612.20,4438.07 6611.11,4434.86 6610.02,4431.65 6609.54,4426.85"/>
        <lane id=":17to19.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.21" shape="6612.68,4442.86 6612.74,4426.86"/>
    </edge>
    <edge id=":17to19.taper_w0" function="walkingarea">
        <lane id=":17to19.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="6607.94,4426.85 6605.94,4426.84 6606.16,4430.29 6606.75,4432.80 6607.51,4434.85 6608.27,4436.89 6608.86,4439.40 6609.08,4442.85 6611.08,4442.86 6610.86,4439.41 6610.27,4436.89 6609.51,4434.85 6608.75,4432.81 6608.16,4430.30"/>
    </edge>
    <edge id=":18_0" function="internal">
        <lane id=":18_0_0" index="0" disallow="pedestrian" speed="8.15" length="15.60" shape="7996.50,6246.85 7995.77,6242.59 7993.84,6239.69 7990.72,6238.15 7986.40,6237.97"/>
    </edge>
    <edge id=":18_1" function="internal">
        <lane id=":18_1_0" index="0" disallow="pedestrian" speed="13.89" length="32.01" shape="7999.70,6246.76 7999.30,6237.30 7998.54,6230.74 7997.10,6224.43 7994.66,6215.69"/>
        <lane id=":18_1_1" index="1" disallow="pedestrian" speed="13.89" length="32.01" shape="8002.90,6246.67 8002.47,6236.92 8001.68,6230.11 8000.20,6223.62 7997.74,6214.82"/>
    </edge>
    <edge id=":18_3" function="internal">
        <lane id=":18_3_0" index="0" disallow="pedestrian" speed="13.89" length="34.15" shape="8006.98,6212.21 8009.25,6222.43 8009.73,6229.93 8009.41,6237.13 8009.30,6246.49"/>
        <lane id=":18_3_1" index="1" disallow="pedestrian" speed="13.89" length="34.15" shape="8003.90,6213.08 8006.11,6223.02 8006.55,6230.26 8006.22,6237.29 8006.10,6246.58"/>
    </edge>
    <edge id=":18_5" function="internal">
        <lane id=":18_5_0" index="0" disallow="pedestrian" speed="10.92" length="30.98" shape="8000.82,6213.95 8002.12,6222.76 8000.18,6228.95 7994.88,6232.85 7986.08,6234.79"/>
    </edge>
    <edge id=":18_6" function="internal">
        <lane id=":18_6_0" index="0" disallow="pedestrian" speed="8.59" length="18.73" shape="7985.44,6228.42 7990.68,6227.15 7993.97,6224.61 7995.30,6220.79 7994.66,6215.69"/>
    </edge>
    <edge id=":18_7" function="internal">
        <lane id=":18_7_0" index="0" disallow="pedestrian" speed="10.99" length="29.23" shape="7985.76,6231.60 7994.48,6231.79 8000.77,6234.34 8004.65,6239.27 8006.10,6246.58"/>
    </edge>
    <edge id=":18_c0" function="crossing" crossingEdges="18to7 7to18.pocket">
        <lane id=":18_c0_0" index="0" allow="pedestrian" speed="2.78" length="16.00" width="4.00" shape="8010.84,6244.44 7994.84,6244.89" outlineShape="8010.99,6246.44 7994.80,6246.89 7994.61,6244.42 7994.04,6242.91 8010.89,6242.44"/>
    </edge>
    <edge id=":18_c1" function="crossing" crossingEdges="18to20 20to18.pocket">
        <lane id=":18_c1_0" index="0" allow="pedestrian" speed="2.78" length="16.00" width="4.00" shape="7993.66,6218.05 8009.06,6213.70" outlineShape="7993.02,6216.16 8008.61,6211.75 8009.48,6215.66 7993.57,6220.16 7993.66,6219.10"/>
    </edge>
    <edge id=":18_c2" function="crossing" crossingEdges="18to16 16to18.pocket">
        <lane id=":18_c2_0" index="0" allow="pedestrian" speed="2.78" length="12.80" width="4.00" shape="7988.55,6239.36 7987.26,6226.63" outlineShape="7986.56,6239.56 7985.28,6226.83 7985.27,6226.73 7985.28,6226.83 7988.43,6226.23 7989.20,6225.89 7990.62,6239.90 7989.05,6239.54"/>
    </edge>
    <edge id=":18_w0" function="walkingarea">
        <lane id=":18_w0_0" index="0" allow="pedestrian" speed="2.78" length="6.83" width="4.00" shape="7986.56,6239.56 7986.76,6241.55 7992.90,6246.95 7994.90,6246.89 7994.61,6244.42 7993.87,6242.46 7992.70,6240.98 7991.09,6240.01 7989.05,6239.54"/>
    </edge>
    <edge id=":18_w1" function="walkingarea">
        <lane id=":18_w1_0" index="0" allow="pedestrian" speed="2.78" length="22.68" width="4.00" shape="8010.89,6246.44 8012.89,6246.39 8012.80,6240.98 8012.74,6234.97 8012.58,6228.67 8012.22,6222.41 8011.55,6216.49 8010.44,6211.24 8008.52,6211.78 8010.30,6218.95 8011.12,6224.34 8011.29,6228.87 8011.11,6233.45 8010.88,6239.01"/>
    </edge>
    <edge id=":18_w2" function="walkingarea">
        <lane id=":18_w2_0" index="0" allow="pedestrian" speed="2.78" length="8.29" width="4.00" shape="7993.12,6216.13 7991.19,6216.67 7985.07,6224.84 7985.28,6226.83 7988.43,6226.23 7990.84,6225.16 7992.52,6223.62 7993.46,6221.60 7993.66,6219.10"/>
    </edge>
    <edge id=":18to16.taper_0" function="internal">
        <lane id=":18to16.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.14" shape="6728.39,6236.16 6723.60,6236.66 6720.39,6237.76 6717.18,6238.86 6712.39,6239.36"/>
        <lane id=":18to16.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.14" shape="6728.39,6236.16 6712.39,6236.16"/>
        <lane id=":18to16.taper_0_2" index="2" disallow="pedestrian" speed="13.89" length="16.14" shape="6728.39,6232.96 6712.39,6232.96"/>
    </edge>
    <edge id=":18to16.taper_w0" function="walkingarea">
        <lane id=":18to16.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="6712.39,6240.96 6712.39,6242.96 6715.84,6242.72 6718.35,6242.13 6720.39,6241.36 6722.43,6240.59 6724.94,6240.00 6728.39,6239.76 6728.39,6237.76 6724.94,6238.00 6722.43,6238.59 6720.39,6239.36 6718.35,6240.13 6715.84,6240.72"/>
    </edge>
    <edge id=":18to20.taper_0" function="internal">
        <lane id=":18to20.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.14" shape="6738.52,2773.71 6733.76,2772.96 6730.38,2773.21 6727.00,2773.45 6722.24,2772.71"/>
        <lane id=":18to20.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.14" shape="6738.52,2773.71 6723.06,2769.61"/>
        <lane id=":18to20.taper_0_2" index="2" disallow="pedestrian" speed="13.89" length="16.14" shape="6739.34,2770.61 6723.88,2766.52"/>
    </edge>
    <edge id=":18to20.taper_w0" function="walkingarea">
        <lane id=":18to20.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="6721.83,2774.25 6721.32,2776.19 6724.71,2776.84 6727.29,2776.91 6729.46,2776.69 6731.63,2776.46 6734.21,2776.53 6737.60,2777.19 6738.12,2775.25 6734.72,2774.60 6732.14,2774.53 6729.97,2774.75 6727.80,2774.98 6725.23,2774.91"/>
    </edge>
    <edge id=":18to7.taper_0" function="internal">
        <lane id=":18to7.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="0.30" shape="8058.96,8022.06 8058.97,8022.36"/>
        <lane id=":18to7.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="0.30" shape="8055.77,8022.15 8055.77,8022.44"/>
    </edge>
    <edge id=":18to7.taper_w0" function="walkingarea">
        <lane id=":18to7.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="0.30" width="2.00" shape="8060.57,8022.31 8062.57,8022.25 8062.56,8021.95 8060.56,8022.01"/>
    </edge>
    <edge id=":19_0" function="internal">
        <lane id=":19_0_0" index="0" disallow="pedestrian" speed="13.89" length="28.96" shape="6619.62,4309.97 6619.06,4319.15 6617.92,4326.01 6616.79,4332.02 6616.27,4338.70"/>
    </edge>
    <edge id=":19_1" function="internal">
        <lane id=":19_1_0" index="0" disallow="pedestrian" speed="10.58" length="25.74" shape="6616.42,4309.95 6615.37,4316.95 6612.35,4321.93 6607.35,4324.87 6600.38,4325.78"/>
    </edge>
    <edge id=":19_2" function="internal">
        <lane id=":19_2_0" index="0" disallow="pedestrian" speed="8.93" length="18.03" shape="6600.46,4319.39 6606.02,4318.86 6610.00,4317.10 6612.39,4314.13 6613.22,4309.93"/>
    </edge>
    <edge id=":19_3" function="internal">
        <lane id=":19_3_0" index="0" disallow="pedestrian" speed="10.64" length="25.72" shape="6600.42,4322.58 6607.37,4323.67 6612.33,4326.72 6615.30,4331.73 6616.27,4338.70"/>
    </edge>
    <edge id=":19_4" function="internal">
        <lane id=":19_4_0" index="0" disallow="pedestrian" speed="8.36" length="15.47" shape="6609.87,4338.67 6609.28,4334.48 6607.50,4331.47 6604.52,4329.64 6600.34,4328.98"/>
    </edge>
    <edge id=":19_5" function="internal">
        <lane id=":19_5_0" index="0" disallow="pedestrian" speed="13.89" length="28.76" shape="6613.07,4338.69 6613.22,4309.93"/>
    </edge>
    <edge id=":19_c0" function="crossing" crossingEdges="19to20 20to19.pocket">
        <lane id=":19_c0_0" index="0" allow="pedestrian" speed="2.78" length="9.60" width="4.00" shape="6611.60,4311.92 6621.20,4311.98" outlineShape="6611.62,4309.92 6621.22,4309.98 6621.32,4309.98 6621.22,4309.98 6621.03,4313.98 6610.56,4313.91 6611.29,4312.36"/>
    </edge>
    <edge id=":19_c1" function="crossing" crossingEdges="19to15 15to19.pocket">
        <lane id=":19_c1_0" index="0" allow="pedestrian" speed="2.78" length="12.80" width="4.00" shape="6602.32,4330.61 6602.48,4317.81" outlineShape="6600.32,4330.58 6600.48,4317.79 6600.48,4317.69 6600.48,4317.79 6603.87,4317.61 6604.49,4317.47 6604.31,4331.37 6602.75,4330.84"/>
    </edge>
    <edge id=":19_c2" function="crossing" crossingEdges="19to17 17to19.pocket">
        <lane id=":19_c2_0" index="0" allow="pedestrian" speed="2.78" length="9.60" width="4.00" shape="6617.87,4336.70 6608.27,4336.67" outlineShape="6617.97,4338.70 6608.17,4338.67 6608.05,4336.23 6607.54,4334.67 6618.04,4334.70"/>
    </edge>
    <edge id=":19_w0" function="walkingarea">
        <lane id=":19_w0_0" index="0" allow="pedestrian" speed="2.78" length="18.71" width="4.00" shape="6617.87,4338.70 6619.87,4338.71 6623.22,4309.99 6621.22,4309.98 6620.94,4316.12 6620.32,4320.64 6619.53,4324.34 6618.74,4328.04 6618.13,4332.56"/>
    </edge>
    <edge id=":19_w1" function="walkingarea">
        <lane id=":19_w1_0" index="0" allow="pedestrian" speed="2.78" length="8.51" width="4.00" shape="6611.62,4309.92 6609.62,4309.90 6600.51,4315.79 6600.48,4317.79 6603.87,4317.61 6606.64,4316.97 6608.81,4315.89 6610.35,4314.35 6611.29,4312.36"/>
    </edge>
    <edge id=":19_w2" function="walkingarea">
        <lane id=":19_w2_0" index="0" allow="pedestrian" speed="2.78" length="6.97" width="4.00" shape="6600.32,4330.58 6600.29,4332.58 6606.27,4338.66 6608.27,4338.67 6608.05,4336.23 6607.40,4334.22 6606.29,4332.66 6604.75,4331.53 6602.75,4330.84"/>
    </edge>
    <edge id=":19to15.taper_0" function="internal">
        <lane id=":19to15.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.14" shape="5106.87,4309.58 5102.07,4310.02 5098.85,4311.08 5095.63,4312.14 5090.83,4312.58"/>
        <lane id=":19to15.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.14" shape="5106.87,4309.58 5090.87,4309.38"/>
        <lane id=":19to15.taper_0_2" index="2" disallow="pedestrian" speed="13.89" length="16.14" shape="5106.91,4306.38 5090.91,4306.18"/>
    </edge>
    <edge id=":19to15.taper_w0" function="walkingarea">
        <lane id=":19to15.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="5090.81,4314.17 5090.78,4316.17 5094.23,4315.98 5096.75,4315.42 5098.80,4314.68 5100.85,4313.93 5103.37,4313.37 5106.82,4313.18 5106.85,4311.18 5103.39,4311.37 5100.88,4311.94 5098.83,4312.68 5096.78,4313.42 5094.26,4313.98"/>
    </edge>
    <edge id=":19to17.taper_0" function="internal">
        <lane id=":19to17.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.21" shape="6611.93,5505.75 6612.41,5510.54 6613.50,5513.75 6614.59,5516.96 6615.07,5521.76"/>
        <lane id=":19to17.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.21" shape="6611.93,5505.75 6611.87,5521.75"/>
    </edge>
    <edge id=":19to17.taper_w0" function="walkingarea">
        <lane id=":19to17.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="6616.67,5521.76 6618.67,5521.77 6618.45,5518.32 6617.86,5515.81 6617.10,5513.76 6616.34,5511.72 6615.75,5509.21 6615.53,5505.76 6613.53,5505.75 6613.75,5509.20 6614.34,5511.72 6615.10,5513.76 6615.86,5515.80 6616.45,5518.31"/>
    </edge>
    <edge id=":19to20.taper_0" function="internal">
        <lane id=":19to20.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.68" shape="6613.62,2856.68 6613.04,2851.69 6611.11,2848.44 6609.17,2845.18 6608.59,2840.19"/>
        <lane id=":19to20.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.68" shape="6613.62,2856.68 6613.53,2851.86 6612.70,2848.57 6611.88,2845.28 6611.78,2840.46"/>
        <lane id=":19to20.taper_0_2" index="2" disallow="pedestrian" speed="13.89" length="16.68" shape="6613.62,2856.68 6614.97,2840.73"/>
    </edge>
    <edge id=":19to20.taper_w0" function="walkingarea">
        <lane id=":19to20.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="17.23" width="2.00" shape="6607.00,2840.06 6605.01,2839.89 6610.03,2856.37 6612.02,2856.54 6611.85,2852.94 6610.88,2850.36 6609.51,2848.30 6608.14,2846.24 6607.17,2843.66"/>
    </edge>
    <edge id=":1to2.taper_0" function="internal">
        <lane id=":1to2.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.42" shape="6502.64,12814.06 6507.45,12813.77 6510.79,12814.34 6514.13,12814.91 6518.95,12814.63"/>
    </edge>
    <edge id=":1to2.taper_w0" function="walkingarea">
        <lane id=":1to2.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="6518.69,12813.05 6518.36,12811.08 6514.92,12811.40 6512.35,12811.22 6510.21,12810.79 6508.07,12810.36 6505.50,12810.18 6502.06,12810.50 6502.38,12812.48 6505.83,12812.15 6508.40,12812.33 6510.53,12812.76 6512.67,12813.19 6515.24,12813.37"/>
    </edge>
    <edge id=":1to3.taper_0" function="internal">
        <lane id=":1to3.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.14" shape="1542.79,9265.44 1541.96,9260.69 1540.64,9257.57 1539.31,9254.45 1538.48,9249.70"/>
        <lane id=":1to3.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.14" shape="1542.79,9265.44 1541.67,9249.48"/>
        <lane id=":1to3.taper_0_2" index="2" disallow="pedestrian" speed="13.89" length="16.14" shape="1545.99,9265.21 1544.86,9249.25"/>
    </edge>
    <edge id=":1to3.taper_w0" function="walkingarea">
        <lane id=":1to3.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="1536.88,9249.82 1534.89,9249.96 1539.20,9265.69 1541.20,9265.55 1540.72,9262.12 1539.95,9259.66 1539.04,9257.68 1538.13,9255.70 1537.36,9253.24"/>
    </edge>
    <edge id=":2_0" function="internal">
        <lane id=":2_0_0" index="0" disallow="pedestrian" speed="10.06" length="20.45" shape="6621.81,12790.23 6621.27,12796.47 6619.44,12801.15 6616.30,12804.30 6611.87,12805.90"/>
    </edge>
    <edge id=":2_1" function="internal">
        <lane id=":2_1_0" index="0" disallow="pedestrian" speed="8.24" length="13.43" shape="6610.83,12799.59 6614.28,12798.52 6616.73,12796.62 6618.18,12793.87 6618.61,12790.28"/>
    </edge>
    <edge id=":2_c0" function="crossing" crossingEdges="2to6 6to2.pocket">
        <lane id=":2_c0_0" index="0" allow="pedestrian" speed="2.78" length="6.40" width="4.00" shape="6617.05,12792.31 6623.45,12792.21" outlineShape="6617.02,12790.31 6623.41,12790.21 6623.51,12790.21 6623.41,12790.21 6623.21,12794.21 6616.21,12794.32 6616.35,12794.11 6616.86,12792.36"/>
    </edge>
    <edge id=":2_c1" function="crossing" crossingEdges="2to1 1to2.pocket">
        <lane id=":2_c1_0" index="0" allow="pedestrian" speed="2.78" length="9.60" width="4.00" shape="6614.10,12807.16 6612.55,12797.69" outlineShape="6612.14,12807.58 6610.56,12797.91 6612.57,12797.50 6614.20,12796.68 6614.38,12796.51 6615.98,12806.27 6615.64,12806.48"/>
    </edge>
    <edge id=":2_w0" function="walkingarea">
        <lane id=":2_w0_0" index="0" allow="pedestrian" speed="2.78" length="13.94" width="4.00" shape="6612.13,12807.48 6612.45,12809.46 6616.48,12808.32 6619.77,12806.35 6622.31,12803.55 6624.09,12799.93 6625.13,12795.47 6625.41,12790.18 6623.41,12790.21 6623.17,12794.96 6622.27,12798.97 6620.71,12802.22 6618.50,12804.73 6615.64,12806.48"/>
    </edge>
    <edge id=":2_w1" function="walkingarea">
        <lane id=":2_w1_0" index="0" allow="pedestrian" speed="2.78" length="6.08" width="4.00" shape="6617.02,12790.31 6615.02,12790.34 6610.25,12796.04 6610.57,12798.01 6612.57,12797.50 6614.20,12796.68 6615.46,12795.55 6616.35,12794.11 6616.86,12792.36"/>
    </edge>
    <edge id=":20_0" function="internal">
        <lane id=":20_0_0" index="0" disallow="pedestrian" speed="8.15" length="16.72" shape="6637.21,2750.19 6632.29,2749.54 6628.65,2750.54 6626.29,2753.19 6625.22,2757.49"/>
    </edge>
    <edge id=":20_1" function="internal">
        <lane id=":20_1_0" index="0" disallow="pedestrian" speed="13.89" length="31.90" shape="6638.03,2747.09 6628.07,2744.46 6620.36,2742.69 6613.66,2741.85 6606.72,2742.01"/>
    </edge>
    <edge id=":20_2" function="internal">
        <lane id=":20_2_0" index="0" disallow="pedestrian" speed="13.89" length="31.94" shape="6638.85,2744.00 6631.99,2741.08 6626.35,2736.30 6621.94,2729.64 6618.76,2721.10"/>
    </edge>
    <edge id=":20_3" function="internal">
        <lane id=":20_3_0" index="0" disallow="pedestrian" speed="13.07" length="23.77" shape="6628.03,2718.59 6630.55,2726.23 6633.47,2731.97 6636.78,2735.84 6640.49,2737.81"/>
    </edge>
    <edge id=":20_4" function="internal">
        <lane id=":20_4_0" index="0" disallow="pedestrian" speed="13.89" length="38.40" shape="6624.94,2719.43 6627.20,2731.73 6627.26,2741.61 6626.23,2749.93 6625.22,2757.49"/>
    </edge>
    <edge id=":20_5" function="internal">
        <lane id=":20_5_0" index="0" disallow="pedestrian" speed="11.12" length="32.16" shape="6621.85,2720.27 6623.17,2729.47 6621.23,2735.97 6615.81,2740.05 6606.72,2742.01"/>
    </edge>
    <edge id=":20_6" function="internal">
        <lane id=":20_6_0" index="0" disallow="pedestrian" speed="8.89" length="20.11" shape="6605.86,2732.45 6612.51,2731.21 6616.88,2728.91 6618.97,2725.54 6618.76,2721.10"/>
    </edge>
    <edge id=":20_7" function="internal">
        <lane id=":20_7_0" index="0" disallow="pedestrian" speed="13.89" length="34.69" shape="6606.15,2735.63 6616.70,2734.78 6624.31,2734.70 6631.42,2735.63 6640.49,2737.81"/>
    </edge>
    <edge id=":20_8" function="internal">
        <lane id=":20_8_0" index="0" disallow="pedestrian" speed="11.12" length="32.16" shape="6606.44,2738.82 6615.73,2739.12 6621.79,2742.16 6624.87,2748.20 6625.22,2757.49"/>
    </edge>
    <edge id=":20_9" function="internal">
        <lane id=":20_9_0" index="0" disallow="pedestrian" speed="8.88" length="20.11" shape="6615.65,2756.68 6615.59,2749.92 6614.08,2745.21 6611.13,2742.58 6606.72,2742.01"/>
    </edge>
    <edge id=":20_10" function="internal">
        <lane id=":20_10_0" index="0" disallow="pedestrian" speed="13.89" length="36.03" shape="6618.84,2756.95 6619.83,2745.17 6620.35,2735.95 6620.09,2728.27 6618.76,2721.10"/>
    </edge>
    <edge id=":20_11" function="internal">
        <lane id=":20_11_0" index="0" disallow="pedestrian" speed="10.61" length="29.18" shape="6622.03,2757.22 6623.45,2748.58 6626.43,2742.80 6631.63,2740.14 6639.67,2740.91"/>
    </edge>
    <edge id=":20_c0" function="crossing" crossingEdges="20to18 18to20.pocket">
        <lane id=":20_c0_0" index="0" allow="pedestrian" speed="2.78" length="16.00" width="4.00" shape="6638.97,2735.75 6634.87,2751.22" outlineShape="6640.92,2736.17 6636.78,2751.83 6633.95,2751.21 6632.79,2751.25 6637.33,2734.11 6638.66,2735.26"/>
    </edge>
    <edge id=":20_c1" function="crossing" crossingEdges="20to21 21to20.pocket">
        <lane id=":20_c1_0" index="0" allow="pedestrian" speed="2.78" length="12.80" width="4.00" shape="6617.74,2723.45 6630.10,2720.10" outlineShape="6617.22,2721.52 6629.57,2718.17 6629.67,2718.15 6629.57,2718.17 6630.75,2722.00 6617.04,2725.72 6617.51,2724.03"/>
    </edge>
    <edge id=":20_c2" function="crossing" crossingEdges="20to22 22to20.pocket">
        <lane id=":20_c2_0" index="0" allow="pedestrian" speed="2.78" length="12.80" width="4.00" shape="6608.86,2743.42 6607.71,2730.67" outlineShape="6606.88,2743.70 6605.71,2730.75 6609.68,2730.27 6610.97,2744.51 6609.39,2743.75"/>
    </edge>
    <edge id=":20_c3" function="crossing" crossingEdges="20to19 19to20.pocket">
        <lane id=":20_c3_0" index="0" allow="pedestrian" speed="2.78" length="12.80" width="4.00" shape="6626.98,2755.64 6614.23,2754.56" outlineShape="6626.81,2757.63 6614.06,2756.55 6613.96,2756.54 6614.06,2756.55 6614.18,2752.55 6628.01,2753.72 6627.29,2755.14"/>
    </edge>
    <edge id=":20_w0" function="walkingarea">
        <lane id=":20_w0_0" index="0" allow="pedestrian" speed="2.78" length="7.20" width="4.00" shape="6626.81,2757.63 6628.81,2757.80 6636.29,2753.67 6636.80,2751.73 6633.95,2751.21 6631.57,2751.30 6629.66,2751.98 6628.24,2753.26 6627.29,2755.14"/>
    </edge>
    <edge id=":20_w1" function="walkingarea">
        <lane id=":20_w1_0" index="0" allow="pedestrian" speed="2.78" length="13.56" width="4.00" shape="6640.90,2736.27 6641.41,2734.33 6631.50,2717.65 6629.57,2718.17 6631.11,2723.19 6632.79,2727.41 6634.61,2730.83 6636.57,2733.44 6638.66,2735.26"/>
    </edge>
    <edge id=":20_w2" function="walkingarea">
        <lane id=":20_w2_0" index="0" allow="pedestrian" speed="2.78" length="9.37" width="4.00" shape="6617.22,2721.52 6615.29,2722.05 6605.54,2728.86 6605.72,2730.85 6609.84,2730.25 6613.08,2729.27 6615.44,2727.90 6616.92,2726.16 6617.51,2724.03"/>
    </edge>
    <edge id=":20_w3" function="walkingarea">
        <lane id=":20_w3_0" index="0" allow="pedestrian" speed="2.78" length="9.37" width="4.00" shape="6606.87,2743.60 6607.05,2745.59 6612.07,2756.38 6614.06,2756.55 6614.18,2752.38 6613.78,2749.02 6612.84,2746.46 6611.38,2744.70 6609.39,2743.75"/>
    </edge>
    <edge id=":20to18.taper_0" function="internal">
        <lane id=":20to18.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.14" shape="7976.48,6116.02 7978.27,6120.49 7980.20,6123.28 7982.13,6126.07 7983.91,6130.54"/>
        <lane id=":20to18.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.14" shape="7976.48,6116.02 7980.83,6131.41"/>
        <lane id=":20to18.taper_0_2" index="2" disallow="pedestrian" speed="13.89" length="16.14" shape="7973.40,6116.89 7977.75,6132.28"/>
    </edge>
    <edge id=":20to18.taper_w0" function="walkingarea">
        <lane id=":20to18.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="7985.45,6130.11 7987.38,6129.57 7986.21,6126.31 7984.96,6124.05 7983.66,6122.30 7982.37,6120.55 7981.12,6118.29 7979.95,6115.04 7978.02,6115.58 7979.19,6118.84 7980.44,6121.09 7981.74,6122.85 7983.03,6124.60 7984.29,6126.85"/>
    </edge>
    <edge id=":20to19.taper_0" function="internal">
        <lane id=":20to19.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.21" shape="6617.10,4205.88 6617.57,4210.68 6618.65,4213.89 6619.73,4217.10 6620.20,4221.90"/>
        <lane id=":20to19.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.21" shape="6617.10,4205.88 6617.00,4221.88"/>
    </edge>
    <edge id=":20to19.taper_w0" function="walkingarea">
        <lane id=":20to19.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="6621.80,4221.91 6623.80,4221.93 6620.70,4205.90 6618.70,4205.89 6618.92,4209.34 6619.49,4211.86 6620.25,4213.90 6621.01,4215.95 6621.58,4218.46"/>
    </edge>
    <edge id=":20to21.taper_0" function="internal">
        <lane id=":20to21.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.21" shape="5144.08,2233.88 5139.32,2233.07 5135.94,2233.27 5132.56,2233.47 5127.81,2232.67"/>
        <lane id=":20to21.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.21" shape="5144.08,2233.88 5128.66,2229.59"/>
    </edge>
    <edge id=":20to21.taper_w0" function="walkingarea">
        <lane id=":20to21.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="5127.38,2234.21 5126.84,2236.14 5143.11,2237.35 5143.65,2235.42 5140.26,2234.72 5137.68,2234.62 5135.51,2234.81 5133.34,2235.01 5130.76,2234.91"/>
    </edge>
    <edge id=":20to22.taper_0" function="internal">
        <lane id=":20to22.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.68" shape="5127.78,2691.90 5122.83,2692.74 5119.68,2694.84 5116.54,2696.94 5111.59,2697.78"/>
        <lane id=":20to22.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.68" shape="5127.78,2691.90 5122.98,2692.24 5119.74,2693.24 5116.50,2694.23 5111.69,2694.58"/>
        <lane id=":20to22.taper_0_2" index="2" disallow="pedestrian" speed="13.89" length="16.68" shape="5127.78,2691.90 5111.79,2691.38"/>
    </edge>
    <edge id=":20to22.taper_w0" function="walkingarea">
        <lane id=":20to22.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="17.23" width="2.00" shape="5111.53,2699.38 5111.47,2701.38 5127.67,2695.50 5127.73,2693.50 5124.14,2693.86 5121.62,2694.96 5119.63,2696.44 5117.65,2697.91 5115.13,2699.02"/>
    </edge>
    <edge id=":21_0" function="internal">
        <lane id=":21_0_0" index="0" disallow="pedestrian" speed="9.27" length="21.99" shape="5048.67,2210.63 5041.07,2209.17 5035.50,2209.60 5031.96,2211.90 5030.45,2216.08"/>
    </edge>
    <edge id=":21_1" function="internal">
        <lane id=":21_1_0" index="0" disallow="pedestrian" speed="13.89" length="33.49" shape="5049.52,2207.55 5039.78,2204.68 5031.77,2201.93 5024.83,2199.02 5018.30,2195.69"/>
    </edge>
    <edge id=":21_2" function="internal">
        <lane id=":21_2_0" index="0" disallow="pedestrian" speed="13.89" length="32.43" shape="5021.40,2190.09 5030.11,2195.03 5037.20,2199.00 5043.63,2202.11 5050.38,2204.47"/>
    </edge>
    <edge id=":21_3" function="internal">
        <lane id=":21_3_0" index="0" disallow="pedestrian" speed="13.04" length="27.10" shape="5019.85,2192.89 5025.08,2196.88 5028.60,2202.07 5030.38,2208.47 5030.45,2216.08"/>
    </edge>
    <edge id=":21_4" function="internal">
        <lane id=":21_4_0" index="0" disallow="pedestrian" speed="11.71" length="21.69" shape="5024.08,2215.46 5024.29,2208.33 5023.40,2202.66 5021.40,2198.45 5018.30,2195.69"/>
    </edge>
    <edge id=":21_5" function="internal">
        <lane id=":21_5_0" index="0" disallow="pedestrian" speed="10.97" length="31.25" shape="5027.26,2215.77 5029.52,2207.46 5034.18,2203.34 5041.15,2202.61 5050.38,2204.47"/>
    </edge>
    <edge id=":21_c0" function="crossing" crossingEdges="21to20 20to21.pocket">
        <lane id=":21_c0_0" index="0" allow="pedestrian" speed="2.78" length="9.60" width="4.00" shape="5048.88,2202.39 5046.31,2211.64" outlineShape="5050.81,2202.93 5048.24,2212.17 5048.21,2212.27 5048.24,2212.17 5044.33,2211.28 5046.99,2201.75"/>
    </edge>
    <edge id=":21_c1" function="crossing" crossingEdges="21to24 24to21.pocket">
        <lane id=":21_c1_0" index="0" allow="pedestrian" speed="2.78" length="9.60" width="4.00" shape="5019.27,2198.06 5023.93,2189.66" outlineShape="5017.52,2197.09 5022.18,2188.69 5022.23,2188.61 5022.18,2188.69 5025.63,2190.71 5020.46,2200.04 5019.43,2198.58"/>
    </edge>
    <edge id=":21_c2" function="crossing" crossingEdges="21to22 22to21.pocket">
        <lane id=":21_c2_0" index="0" allow="pedestrian" speed="2.78" length="9.60" width="4.00" shape="5032.23,2214.24 5022.68,2213.31" outlineShape="5032.04,2216.23 5022.48,2215.30 5022.38,2215.29 5022.48,2215.30 5022.71,2211.31 5033.92,2212.40 5032.71,2213.80"/>
    </edge>
    <edge id=":21_w0" function="walkingarea">
        <lane id=":21_w0_0" index="0" allow="pedestrian" speed="2.78" length="10.65" width="4.00" shape="5032.04,2216.23 5034.03,2216.43 5047.70,2214.10 5048.24,2212.17 5043.51,2211.10 5039.60,2210.72 5036.49,2211.05 5034.20,2212.07 5032.71,2213.80"/>
    </edge>
    <edge id=":21_w1" function="walkingarea">
        <lane id=":21_w1_0" index="0" allow="pedestrian" speed="2.78" length="20.67" width="4.00" shape="5050.81,2202.93 5051.35,2201.00 5023.15,2186.95 5022.18,2188.69 5028.08,2192.14 5032.39,2194.88 5035.96,2197.11 5039.65,2199.05 5044.31,2200.92"/>
    </edge>
    <edge id=":21_w2" function="walkingarea">
        <lane id=":21_w2_0" index="0" allow="pedestrian" speed="2.78" length="11.93" width="4.00" shape="5017.52,2197.09 5016.55,2198.84 5020.49,2215.11 5022.48,2215.30 5022.74,2210.72 5022.57,2206.76 5021.96,2203.42 5020.91,2200.69 5019.43,2198.58"/>
    </edge>
    <edge id=":21to20.taper_0" function="internal">
        <lane id=":21to20.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.68" shape="6595.74,2623.94 6597.99,2628.43 6600.92,2630.82 6603.85,2633.22 6606.10,2637.71"/>
        <lane id=":21to20.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.68" shape="6595.74,2623.94 6597.48,2628.44 6599.38,2631.24 6601.28,2634.05 6603.02,2638.55"/>
        <lane id=":21to20.taper_0_2" index="2" disallow="pedestrian" speed="13.89" length="16.68" shape="6595.74,2623.94 6599.93,2639.38"/>
    </edge>
    <edge id=":21to20.taper_w0" function="walkingarea">
        <lane id=":21to20.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="17.23" width="2.00" shape="6607.65,2637.29 6609.58,2636.77 6599.22,2623.00 6597.29,2623.52 6598.68,2626.85 6600.47,2628.94 6602.47,2630.41 6604.46,2631.87 6606.25,2633.96"/>
    </edge>
    <edge id=":21to22.taper_0" function="internal">
        <lane id=":21to22.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.68" shape="5016.10,2568.15 5016.89,2573.11 5018.96,2576.28 5021.02,2579.45 5021.81,2584.41"/>
        <lane id=":21to22.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.68" shape="5016.10,2568.15 5016.40,2572.96 5017.36,2576.21 5018.32,2579.46 5018.61,2584.27"/>
        <lane id=":21to22.taper_0_2" index="2" disallow="pedestrian" speed="13.89" length="16.68" shape="5016.10,2568.15 5015.41,2584.13"/>
    </edge>
    <edge id=":21to22.taper_w0" function="walkingarea">
        <lane id=":21to22.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="17.23" width="2.00" shape="5023.41,2584.48 5025.40,2584.56 5025.08,2580.97 5024.01,2578.43 5022.55,2576.43 5021.10,2574.43 5020.02,2571.90 5019.70,2568.30 5017.70,2568.22 5018.02,2571.81 5019.10,2574.34 5020.55,2576.35 5022.01,2578.35 5023.09,2580.88"/>
    </edge>
    <edge id=":21to24.taper_0" function="internal">
        <lane id=":21to24.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.21" shape="3670.87,1432.36 3666.25,1430.99 3662.86,1430.78 3659.48,1430.56 3654.86,1429.19"/>
        <lane id=":21to24.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.21" shape="3670.87,1432.36 3656.09,1426.23"/>
    </edge>
    <edge id=":21to24.taper_w0" function="walkingarea">
        <lane id=":21to24.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="3654.25,1430.67 3653.48,1432.51 3656.76,1433.62 3659.31,1434.03 3661.49,1434.10 3663.66,1434.17 3666.21,1434.58 3669.49,1435.69 3670.25,1433.84 3666.98,1432.74 3664.43,1432.32 3662.25,1432.25 3660.07,1432.18 3657.53,1431.77"/>
    </edge>
    <edge id=":22_0" function="internal">
        <lane id=":22_0_0" index="0" disallow="pedestrian" speed="8.89" length="18.01" shape="5026.78,2695.04 5021.22,2695.46 5017.23,2697.15 5014.81,2700.09 5013.96,2704.30"/>
    </edge>
    <edge id=":22_1" function="internal">
        <lane id=":22_1_0" index="0" disallow="pedestrian" speed="13.89" length="35.36" shape="5026.88,2691.84 4991.72,2688.07"/>
    </edge>
    <edge id=":22_2" function="internal">
        <lane id=":22_2_0" index="0" disallow="pedestrian" speed="11.52" length="30.77" shape="5026.99,2688.64 5018.61,2687.18 5012.74,2683.43 5009.39,2677.38 5008.54,2669.03"/>
    </edge>
    <edge id=":22_3" function="internal">
        <lane id=":22_3_0" index="0" disallow="pedestrian" speed="9.50" length="20.61" shape="5018.13,2669.45 5018.44,2676.33 5020.03,2681.29 5022.92,2684.32 5027.09,2685.44"/>
    </edge>
    <edge id=":22_4" function="internal">
        <lane id=":22_4_0" index="0" disallow="pedestrian" speed="13.89" length="35.00" shape="5014.94,2669.31 5013.96,2704.30"/>
    </edge>
    <edge id=":22_5" function="internal">
        <lane id=":22_5_0" index="0" disallow="pedestrian" speed="11.81" length="31.10" shape="5011.74,2669.17 5010.18,2677.44 5006.33,2683.34 5000.17,2686.89 4991.72,2688.07"/>
    </edge>
    <edge id=":22_6" function="internal">
        <lane id=":22_6_0" index="0" disallow="pedestrian" speed="9.86" length="21.39" shape="4991.72,2678.47 4998.93,2677.88 5004.13,2676.11 5007.34,2673.16 5008.54,2669.03"/>
    </edge>
    <edge id=":22_7" function="internal">
        <lane id=":22_7_0" index="0" disallow="pedestrian" speed="13.89" length="35.61" shape="4991.72,2681.67 5003.35,2682.21 5012.33,2683.43 5019.85,2684.72 5027.09,2685.44"/>
    </edge>
    <edge id=":22_8" function="internal">
        <lane id=":22_8_0" index="0" disallow="pedestrian" speed="11.56" length="31.08" shape="4991.72,2684.87 5000.15,2686.08 5006.13,2689.72 5009.66,2695.77 5010.76,2704.25"/>
    </edge>
    <edge id=":22_9" function="internal">
        <lane id=":22_9_0" index="0" disallow="pedestrian" speed="9.56" length="20.92" shape="5001.16,2704.13 5000.65,2697.10 4998.90,2692.09 4995.93,2689.07 4991.72,2688.07"/>
    </edge>
    <edge id=":22_10" function="internal">
        <lane id=":22_10_0" index="0" disallow="pedestrian" speed="13.89" length="35.43" shape="5004.36,2704.17 5005.05,2692.62 5006.38,2683.71 5007.74,2676.25 5008.54,2669.03"/>
    </edge>
    <edge id=":22_11" function="internal">
        <lane id=":22_11_0" index="0" disallow="pedestrian" speed="11.53" length="31.03" shape="5007.56,2704.21 5008.87,2695.77 5012.57,2689.82 5018.64,2686.38 5027.09,2685.44"/>
    </edge>
    <edge id=":22_c0" function="crossing" crossingEdges="22to20 20to22.pocket">
        <lane id=":22_c0_0" index="0" allow="pedestrian" speed="2.78" length="12.80" width="4.00" shape="5025.14,2683.78 5024.73,2696.57" outlineShape="5027.14,2683.84 5026.73,2696.64 5026.72,2696.74 5026.73,2696.64 5023.34,2696.75 5022.72,2696.88 5023.19,2682.41 5027.14,2683.84 5027.21,2681.84 5021.73,2669.60 5019.73,2669.51 5019.77,2673.82 5020.28,2677.36 5021.28,2680.13 5022.75,2682.13 5023.19,2682.41"/>
    </edge>
    <edge id=":22_c1" function="crossing" crossingEdges="22to21 21to22.pocket">
        <lane id=":22_c1_0" index="0" allow="pedestrian" speed="2.78" length="12.80" width="4.00" shape="5006.86,2670.96 5019.65,2671.51" outlineShape="5006.84,2668.96 5019.83,2669.52 5019.77,2673.52 5005.41,2672.90 5006.43,2671.38"/>
    </edge>
    <edge id=":22_c2" function="crossing" crossingEdges="22to23 23to22.pocket">
        <lane id=":22_c2_0" index="0" allow="pedestrian" speed="2.78" length="12.80" width="4.00" shape="4993.72,2689.67 4993.72,2676.87" outlineShape="4991.72,2689.77 4991.72,2676.77 4995.72,2676.68 4995.72,2691.01 4994.17,2690.07"/>
    </edge>
    <edge id=":22_c3" function="crossing" crossingEdges="22to15 15to22.pocket">
        <lane id=":22_c3_0" index="0" allow="pedestrian" speed="2.78" length="16.00" width="4.00" shape="5015.59,2702.32 4999.59,2702.11" outlineShape="5015.66,2704.32 4999.46,2704.11 4999.41,2700.11 5016.64,2700.33 5015.90,2701.87"/>
    </edge>
    <edge id=":22_w0" function="walkingarea">
        <lane id=":22_w0_0" index="0" allow="pedestrian" speed="2.78" length="8.46" width="4.00" shape="5015.56,2704.32 5017.56,2704.34 5026.66,2698.63 5026.73,2696.64 5023.34,2696.75 5020.57,2697.33 5018.40,2698.38 5016.85,2699.89 5015.90,2701.87"/>
    </edge>
    <edge id=":22_w1" function="walkingarea">
        <lane id=":22_w1_0" index="0" allow="pedestrian" speed="2.78" length="10.20" width="4.00" shape="5027.14,2683.84 5027.21,2681.84 5021.73,2669.60 5019.73,2669.51 5019.77,2673.82 5020.28,2677.36 5021.28,2680.13 5022.75,2682.13 5024.71,2683.37"/>
    </edge>
    <edge id=":22_w2" function="walkingarea">
        <lane id=":22_w2_0" index="0" allow="pedestrian" speed="2.78" length="10.87" width="4.00" shape="5006.94,2668.96 5004.95,2668.88 4991.72,2674.87 4991.72,2676.87 4996.28,2676.65 5000.03,2675.99 5002.97,2674.89 5005.10,2673.36 5006.43,2671.38"/>
    </edge>
    <edge id=":22_w3" function="walkingarea">
        <lane id=":22_w3_0" index="0" allow="pedestrian" speed="2.78" length="10.40" width="4.00" shape="4991.72,2689.67 4991.72,2691.67 4997.56,2704.08 4999.56,2704.11 4999.40,2699.70 4998.77,2696.09 4997.69,2693.28 4996.16,2691.27 4994.17,2690.07"/>
    </edge>
    <edge id=":22to15.taper_0" function="internal">
        <lane id=":22to15.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.61" shape="4994.78,4184.81 4995.71,4189.75 4997.87,4192.85 5000.03,4195.96 5000.97,4200.90"/>
        <lane id=":22to15.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.61" shape="4994.78,4184.81 4995.21,4189.61 4996.27,4192.83 4997.33,4196.05 4997.77,4200.85"/>
        <lane id=":22to15.taper_0_2" index="2" disallow="pedestrian" speed="13.89" length="16.61" shape="4991.58,4184.77 4992.01,4189.57 4993.07,4192.79 4994.13,4196.01 4994.57,4200.81"/>
        <lane id=":22to15.taper_0_3" index="3" disallow="pedestrian" speed="13.89" length="16.61" shape="4991.58,4184.77 4991.37,4200.77"/>
    </edge>
    <edge id=":22to15.taper_w0" function="walkingarea">
        <lane id=":22to15.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="17.23" width="2.00" shape="5002.57,4200.92 5004.57,4200.94 4998.38,4184.86 4996.38,4184.83 4996.80,4188.42 4997.95,4190.92 4999.47,4192.88 5000.98,4194.83 5002.14,4197.33"/>
    </edge>
    <edge id=":22to20.taper_0" function="internal">
        <lane id=":22to20.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.68" shape="6507.04,2747.81 6511.85,2746.37 6514.72,2743.90 6517.58,2741.43 6522.40,2739.99"/>
        <lane id=":22to20.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.68" shape="6507.04,2747.81 6511.77,2746.88 6514.86,2745.49 6517.96,2744.11 6522.69,2743.18"/>
        <lane id=":22to20.taper_0_2" index="2" disallow="pedestrian" speed="13.89" length="16.68" shape="6507.04,2747.81 6522.97,2746.37"/>
    </edge>
    <edge id=":22to20.taper_w0" function="walkingarea">
        <lane id=":22to20.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="17.23" width="2.00" shape="6522.25,2738.40 6522.07,2736.41 6518.55,2737.20 6516.18,2738.61 6514.39,2740.31 6512.60,2742.02 6510.24,2743.43 6506.71,2744.22 6506.89,2746.22 6510.42,2745.42 6512.78,2744.02 6514.57,2742.31 6516.36,2740.60 6518.73,2739.19"/>
    </edge>
    <edge id=":22to21.taper_0" function="internal">
        <lane id=":22to21.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.21" shape="5017.28,2318.34 5017.25,2313.52 5016.46,2310.22 5015.68,2306.92 5015.65,2302.10"/>
        <lane id=":22to21.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.21" shape="5017.28,2318.34 5018.83,2302.41"/>
    </edge>
    <edge id=":22to21.taper_w0" function="walkingarea">
        <lane id=":22to21.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="5014.05,2301.95 5012.06,2301.75 5013.70,2317.99 5015.69,2318.18 5015.79,2314.72 5015.44,2312.17 5014.87,2310.07 5014.30,2307.96 5013.96,2305.41"/>
    </edge>
    <edge id=":22to23.taper_0" function="internal">
        <lane id=":22to23.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.21" shape="3543.52,2688.07 3538.73,2688.57 3535.52,2689.67 3532.31,2690.77 3527.52,2691.27"/>
        <lane id=":22to23.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.21" shape="3543.52,2688.07 3527.52,2688.07"/>
    </edge>
    <edge id=":22to23.taper_w0" function="walkingarea">
        <lane id=":22to23.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="3527.52,2692.87 3527.52,2694.87 3543.52,2691.67 3543.52,2689.67 3540.07,2689.91 3537.56,2690.50 3535.52,2691.27 3533.48,2692.04 3530.97,2692.63"/>
    </edge>
    <edge id=":23_0" function="internal">
        <lane id=":23_0_0" index="0" disallow="pedestrian" speed="9.13" length="18.69" shape="3440.01,2691.27 3434.14,2691.87 3429.93,2693.66 3427.39,2696.66 3426.52,2700.84"/>
    </edge>
    <edge id=":23_1" function="internal">
        <lane id=":23_1_0" index="0" disallow="pedestrian" speed="9.90" length="24.04" shape="3440.01,2688.07 3432.77,2687.21 3427.80,2684.62 3425.11,2680.30 3424.70,2674.26"/>
    </edge>
    <edge id=":23_2" function="internal">
        <lane id=":23_2_0" index="0" disallow="pedestrian" speed="8.08" length="15.65" shape="3431.06,2674.93 3431.23,2679.28 3432.78,2682.38 3435.70,2684.25 3440.01,2684.87"/>
    </edge>
    <edge id=":23_3" function="internal">
        <lane id=":23_3_0" index="0" disallow="pedestrian" speed="13.89" length="26.31" shape="3427.88,2674.59 3427.10,2682.80 3426.71,2688.87 3426.57,2694.36 3426.52,2700.84"/>
    </edge>
    <edge id=":23_4" function="internal">
        <lane id=":23_4_0" index="0" disallow="pedestrian" speed="13.89" length="27.01" shape="3420.12,2700.80 3420.73,2692.37 3422.05,2686.21 3423.55,2680.71 3424.70,2674.26"/>
    </edge>
    <edge id=":23_5" function="internal">
        <lane id=":23_5_0" index="0" disallow="pedestrian" speed="10.75" length="26.29" shape="3423.32,2700.82 3424.40,2693.84 3427.55,2688.86 3432.75,2685.87 3440.01,2684.87"/>
    </edge>
    <edge id=":23_c0" function="crossing" crossingEdges="23to22 22to23.pocket">
        <lane id=":23_c0_0" index="0" allow="pedestrian" speed="2.78" length="9.60" width="4.00" shape="3438.01,2683.27 3438.01,2692.87" outlineShape="3440.01,2683.17 3440.01,2692.97 3436.40,2693.09 3436.01,2693.18 3436.01,2682.52 3437.53,2683.04"/>
    </edge>
    <edge id=":23_c1" function="crossing" crossingEdges="23to24 24to23.pocket">
        <lane id=":23_c1_0" index="0" allow="pedestrian" speed="2.78" length="9.60" width="4.00" shape="3422.90,2676.08 3432.44,2677.08" outlineShape="3423.01,2674.08 3432.75,2675.10 3432.62,2677.59 3432.98,2679.15 3422.53,2678.05"/>
    </edge>
    <edge id=":23_c2" function="crossing" crossingEdges="23to14 14to23.pocket">
        <lane id=":23_c2_0" index="0" allow="pedestrian" speed="2.78" length="9.60" width="4.00" shape="3428.13,2698.86 3418.53,2698.79" outlineShape="3428.22,2700.86 3418.42,2700.79 3418.71,2696.79 3429.24,2696.86 3428.47,2698.42"/>
    </edge>
    <edge id=":23_w0" function="walkingarea">
        <lane id=":23_w0_0" index="0" allow="pedestrian" speed="2.78" length="8.97" width="4.00" shape="3428.12,2700.86 3430.12,2700.87 3440.01,2694.87 3440.01,2692.87 3436.40,2693.09 3433.43,2693.76 3431.12,2694.87 3429.47,2696.42 3428.47,2698.42"/>
    </edge>
    <edge id=":23_w1" function="walkingarea">
        <lane id=":23_w1_0" index="0" allow="pedestrian" speed="2.78" length="6.78" width="4.00" shape="3440.01,2683.27 3440.01,2681.27 3434.64,2675.30 3432.65,2675.09 3432.62,2677.59 3433.09,2679.64 3434.06,2681.23 3435.54,2682.36 3437.53,2683.04"/>
    </edge>
    <edge id=":23_w2" function="walkingarea">
        <lane id=":23_w2_0" index="0" allow="pedestrian" speed="2.78" length="17.52" width="4.00" shape="3423.11,2674.09 3421.12,2673.88 3420.42,2678.63 3419.48,2683.05 3418.45,2687.31 3417.51,2691.57 3416.81,2696.00 3416.52,2700.77 3418.52,2700.79 3418.79,2695.04 3419.44,2690.84 3420.32,2687.41 3421.31,2683.99 3422.28,2679.80"/>
    </edge>
    <edge id=":23to14.taper_0" function="internal">
        <lane id=":23to14.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.21" shape="3416.17,4174.75 3416.63,4179.55 3417.71,4182.76 3418.79,4185.98 3419.25,4190.77"/>
        <lane id=":23to14.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.21" shape="3416.17,4174.75 3416.05,4190.75"/>
    </edge>
    <edge id=":23to14.taper_w0" function="walkingarea">
        <lane id=":23to14.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="3420.85,4190.78 3422.85,4190.80 3419.77,4174.78 3417.77,4174.76 3417.98,4178.22 3418.55,4180.73 3419.31,4182.77 3420.07,4184.82 3420.64,4187.33"/>
    </edge>
    <edge id=":23to22.taper_0" function="internal">
        <lane id=":23to22.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.68" shape="4890.89,2684.87 4895.81,2683.87 4898.89,2681.67 4901.97,2679.47 4906.89,2678.47"/>
        <lane id=":23to22.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.68" shape="4890.89,2684.87 4895.68,2684.37 4898.89,2683.27 4902.10,2682.17 4906.89,2681.67"/>
        <lane id=":23to22.taper_0_2" index="2" disallow="pedestrian" speed="13.89" length="16.68" shape="4890.89,2684.87 4906.89,2684.87"/>
    </edge>
    <edge id=":23to22.taper_w0" function="walkingarea">
        <lane id=":23to22.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="17.23" width="2.00" shape="4906.89,2676.87 4906.89,2674.87 4890.89,2681.27 4890.89,2683.27 4894.47,2682.80 4896.95,2681.61 4898.89,2680.07 4900.83,2678.53 4903.31,2677.34"/>
    </edge>
    <edge id=":23to24.taper_0" function="internal">
        <lane id=":23to24.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.21" shape="3534.76,1500.82 3535.31,1496.03 3534.94,1492.67 3534.56,1489.30 3535.11,1484.51"/>
        <lane id=":23to24.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.21" shape="3534.76,1500.82 3538.23,1485.20"/>
    </edge>
    <edge id=":23to24.taper_w0" function="walkingarea">
        <lane id=":23to24.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="3533.55,1484.16 3531.59,1483.73 3531.25,1500.04 3533.20,1500.48 3533.72,1497.06 3533.68,1494.48 3533.37,1492.32 3533.06,1490.16 3533.03,1487.58"/>
    </edge>
    <edge id=":24_0" function="internal">
        <lane id=":24_0_0" index="0" disallow="pedestrian" speed="7.93" length="15.77" shape="3571.97,1394.81 3567.67,1393.72 3564.28,1394.37 3561.80,1396.77 3560.23,1400.92"/>
    </edge>
    <edge id=":24_1" function="internal">
        <lane id=":24_1_0" index="0" disallow="pedestrian" speed="13.89" length="26.42" shape="3573.19,1391.86 3548.67,1382.02"/>
    </edge>
    <edge id=":24_2" function="internal">
        <lane id=":24_2_0" index="0" disallow="pedestrian" speed="13.89" length="26.77" shape="3550.99,1376.05 3558.61,1379.56 3563.91,1382.86 3568.61,1385.96 3574.42,1388.90"/>
    </edge>
    <edge id=":24_3" function="internal">
        <lane id=":24_3_0" index="0" disallow="pedestrian" speed="11.48" length="26.78" shape="3549.83,1379.03 3555.75,1382.45 3559.46,1387.24 3560.95,1393.39 3560.23,1400.92"/>
    </edge>
    <edge id=":24_4" function="internal">
        <lane id=":24_4_0" index="0" disallow="pedestrian" speed="9.98" length="20.02" shape="3553.98,1399.53 3554.84,1393.10 3554.24,1388.04 3552.18,1384.35 3548.67,1382.02"/>
    </edge>
    <edge id=":24_5" function="internal">
        <lane id=":24_5_0" index="0" disallow="pedestrian" speed="9.77" length="24.59" shape="3557.11,1400.22 3559.60,1393.16 3563.32,1388.92 3568.26,1387.50 3574.42,1388.90"/>
    </edge>
    <edge id=":24_c0" function="crossing" crossingEdges="24to21 21to24.pocket">
        <lane id=":24_c0_0" index="0" allow="pedestrian" speed="2.78" length="9.60" width="4.00" shape="3573.19,1386.66 3569.51,1395.52" outlineShape="3575.07,1387.33 3571.32,1396.38 3568.94,1395.54 3567.38,1395.45 3571.40,1385.74"/>
    </edge>
    <edge id=":24_c1" function="crossing" crossingEdges="24to13 13to24.pocket">
        <lane id=":24_c1_0" index="0" allow="pedestrian" speed="2.78" length="9.60" width="4.00" shape="3549.96,1384.23 3553.43,1375.28" outlineShape="3548.06,1383.60 3551.61,1374.47 3555.24,1376.17 3551.39,1386.06 3550.21,1384.72"/>
    </edge>
    <edge id=":24_c2" function="crossing" crossingEdges="24to23 23to24.pocket">
        <lane id=":24_c2_0" index="0" allow="pedestrian" speed="2.78" length="9.60" width="4.00" shape="3562.23,1399.31 3552.86,1397.23" outlineShape="3561.79,1401.26 3552.42,1399.18 3552.33,1399.16 3552.42,1399.18 3553.09,1395.23 3563.39,1397.52 3562.56,1398.85"/>
    </edge>
    <edge id=":24_w0" function="walkingarea">
        <lane id=":24_w0_0" index="0" allow="pedestrian" speed="2.78" length="6.65" width="4.00" shape="3561.79,1401.26 3563.75,1401.70 3570.59,1398.14 3571.36,1396.29 3568.94,1395.54 3566.85,1395.42 3565.09,1395.93 3563.66,1397.07 3562.56,1398.85"/>
    </edge>
    <edge id=":24_w1" function="walkingarea">
        <lane id=":24_w1_0" index="0" allow="pedestrian" speed="2.78" length="17.28" width="4.00" shape="3575.03,1387.42 3575.80,1385.57 3571.50,1383.54 3567.67,1381.34 3564.08,1379.06 3560.48,1376.79 3556.63,1374.64 3552.30,1372.70 3551.57,1374.56 3556.78,1376.84 3560.45,1378.91 3563.34,1380.89 3566.23,1382.89 3569.87,1385.03"/>
    </edge>
    <edge id=":24_w2" function="walkingarea">
        <lane id=":24_w2_0" index="0" allow="pedestrian" speed="2.78" length="10.23" width="4.00" shape="3548.09,1383.51 3547.37,1385.37 3550.47,1398.75 3552.42,1399.18 3553.10,1395.17 3553.21,1391.72 3552.77,1388.82 3551.77,1386.49 3550.21,1384.72"/>
    </edge>
    <edge id=":24to13.taper_0" function="internal">
        <lane id=":24to13.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="0.30" shape="110.12,22.88 109.82,22.83"/>
    </edge>
    <edge id=":24to13.taper_w0" function="walkingarea">
        <lane id=":24to13.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="0.30" width="2.00" shape="109.53,24.40 109.16,26.37 109.46,26.42 109.82,24.45"/>
    </edge>
    <edge id=":24to21.taper_0" function="internal">
        <lane id=":24to21.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.21" shape="4927.51,2141.63 4931.95,2143.53 4935.28,2144.12 4938.62,2144.72 4943.05,2146.61"/>
        <lane id=":24to21.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.21" shape="4927.51,2141.63 4941.50,2149.40"/>
    </edge>
    <edge id=":24to21.taper_w0" function="walkingarea">
        <lane id=":24to21.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="4943.83,2145.21 4944.80,2143.46 4929.26,2138.49 4928.29,2140.24 4931.42,2141.71 4933.90,2142.41 4936.06,2142.72 4938.22,2143.04 4940.70,2143.74"/>
    </edge>
    <edge id=":24to23.taper_0" function="internal">
        <lane id=":24to23.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.21" shape="3439.02,2568.79 3439.01,2573.61 3439.77,2576.92 3440.53,2580.22 3440.53,2585.04"/>
        <lane id=":24to23.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.21" shape="3439.02,2568.79 3437.34,2584.70"/>
    </edge>
    <edge id=":24to23.taper_w0" function="walkingarea">
        <lane id=":24to23.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="3442.12,2585.21 3444.11,2585.42 3444.23,2581.96 3443.91,2579.40 3443.35,2577.29 3442.80,2575.18 3442.47,2572.63 3442.60,2569.17 3440.61,2568.96 3440.48,2572.42 3440.81,2574.97 3441.36,2577.08 3441.92,2579.19 3442.24,2581.75"/>
    </edge>
    <edge id=":2to1.taper_0" function="internal">
        <lane id=":2to1.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="0.10" shape="1961.76,13567.13 1961.76,13567.13"/>
        <lane id=":2to1.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="0.10" shape="1961.24,13563.97 1961.24,13563.97"/>
    </edge>
    <edge id=":2to1.taper_w0" function="walkingarea">
        <lane id=":2to1.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="0.10" width="2.00" shape="1962.01,13568.71 1962.34,13570.68 1962.01,13568.71"/>
    </edge>
    <edge id=":2to6.taper_0" function="internal">
        <lane id=":2to6.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.21" shape="6589.17,10892.18 6588.60,10887.40 6587.45,10884.21 6586.30,10881.02 6585.73,10876.24"/>
        <lane id=":2to6.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.21" shape="6589.17,10892.18 6588.93,10876.19"/>
    </edge>
    <edge id=":2to6.taper_w0" function="walkingarea">
        <lane id=":2to6.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="6584.13,10876.26 6582.13,10876.29 6585.57,10892.24 6587.57,10892.21 6587.28,10888.76 6586.65,10886.26 6585.85,10884.23 6585.05,10882.21 6584.42,10879.71"/>
    </edge>
    <edge id=":3_0" function="internal">
        <lane id=":3_0_0" index="0" disallow="pedestrian" speed="13.89" length="28.22" shape="1532.11,9159.55 1531.95,9151.24 1532.33,9145.50 1532.37,9139.82 1531.15,9131.65"/>
        <lane id=":3_0_1" index="1" disallow="pedestrian" speed="13.89" length="28.22" shape="1535.31,9159.33 1535.13,9150.88 1535.51,9145.06 1535.52,9139.29 1534.28,9130.99"/>
    </edge>
    <edge id=":3_2" function="internal">
        <lane id=":3_2_0" index="0" disallow="pedestrian" speed="12.92" length="29.53" shape="1538.50,9159.10 1539.27,9152.82 1542.54,9147.26 1548.29,9142.40 1556.53,9138.25"/>
    </edge>
    <edge id=":3_3" function="internal">
        <lane id=":3_3_0" index="0" disallow="pedestrian" speed="11.07" length="21.46" shape="1558.90,9144.19 1552.54,9147.29 1548.08,9150.73 1545.53,9154.52 1544.88,9158.65"/>
    </edge>
    <edge id=":3_4" function="internal">
        <lane id=":3_4_0" index="0" disallow="pedestrian" speed="10.93" length="31.05" shape="1557.72,9141.22 1548.90,9143.80 1542.14,9143.30 1537.31,9139.20 1534.28,9130.99"/>
    </edge>
    <edge id=":3_5" function="internal">
        <lane id=":3_5_0" index="0" disallow="pedestrian" speed="7.93" length="15.77" shape="1543.68,9129.03 1545.19,9133.20 1547.64,9135.63 1551.03,9136.32 1555.34,9135.28"/>
    </edge>
    <edge id=":3_6" function="internal">
        <lane id=":3_6_0" index="0" disallow="pedestrian" speed="13.89" length="29.11" shape="1540.54,9129.68 1542.34,9138.20 1543.45,9144.06 1544.19,9149.98 1544.88,9158.65"/>
        <lane id=":3_6_1" index="1" disallow="pedestrian" speed="13.89" length="29.11" shape="1537.41,9130.34 1539.18,9138.73 1540.28,9144.51 1541.01,9150.33 1541.69,9158.88"/>
    </edge>
    <edge id=":3_c0" function="crossing" crossingEdges="3to1 1to3.pocket">
        <lane id=":3_c0_0" index="0" allow="pedestrian" speed="2.78" length="16.00" width="4.00" shape="1546.34,9156.54 1530.38,9157.67" outlineShape="1546.48,9158.54 1530.52,9159.66 1530.42,9159.67 1530.52,9159.66 1530.37,9155.66 1547.41,9154.46 1546.69,9156.11"/>
    </edge>
    <edge id=":3_c1" function="crossing" crossingEdges="3to4 4to3.pocket">
        <lane id=":3_c1_0" index="0" allow="pedestrian" speed="2.78" length="12.80" width="4.00" shape="1552.89,9134.53 1557.64,9146.42" outlineShape="1554.70,9133.70 1559.54,9145.77 1555.85,9147.32 1550.75,9134.59 1552.32,9134.52"/>
    </edge>
    <edge id=":3_c2" function="crossing" crossingEdges="3to12 12to3.pocket">
        <lane id=":3_c2_0" index="0" allow="pedestrian" speed="2.78" length="16.00" width="4.00" shape="1529.99,9133.93 1545.65,9130.66" outlineShape="1529.58,9131.98 1545.24,9128.70 1545.34,9128.68 1545.24,9128.70 1545.98,9131.12 1546.79,9132.46 1530.25,9135.92"/>
    </edge>
    <edge id=":3_w0" function="walkingarea">
        <lane id=":3_w0_0" index="0" allow="pedestrian" speed="2.78" length="17.85" width="4.00" shape="1529.58,9131.98 1527.62,9132.39 1528.52,9159.80 1530.52,9159.66 1530.31,9153.76 1530.47,9149.36 1530.75,9145.72 1530.87,9142.11 1530.57,9137.78"/>
    </edge>
    <edge id=":3_w1" function="walkingarea">
        <lane id=":3_w1_0" index="0" allow="pedestrian" speed="2.78" length="11.56" width="4.00" shape="1546.48,9158.54 1548.47,9158.40 1560.24,9147.53 1559.50,9145.68 1555.37,9147.54 1552.03,9149.51 1549.47,9151.60 1547.69,9153.80 1546.69,9156.11"/>
    </edge>
    <edge id=":3_w2" function="walkingarea">
        <lane id=":3_w2_0" index="0" allow="pedestrian" speed="2.78" length="6.65" width="4.00" shape="1554.74,9133.79 1554.00,9131.93 1547.20,9128.29 1545.24,9128.70 1545.98,9131.12 1547.06,9132.91 1548.48,9134.08 1550.23,9134.61 1552.32,9134.52"/>
    </edge>
    <edge id=":3to1.taper_0" function="internal">
        <lane id=":3to1.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="0.10" shape="1848.94,13469.67 1848.94,13469.67"/>
        <lane id=":3to1.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="0.10" shape="1845.75,13469.90 1845.75,13469.90"/>
    </edge>
    <edge id=":3to1.taper_w0" function="walkingarea">
        <lane id=":3to1.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="0.10" width="2.00" shape="1850.53,13469.56 1852.53,13469.42 1850.53,13469.56"/>
    </edge>
    <edge id=":3to12.taper_0" function="internal">
        <lane id=":3to12.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.14" shape="1080.96,6037.97 1079.77,6033.30 1078.22,6030.28 1076.67,6027.27 1075.48,6022.60"/>
        <lane id=":3to12.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.14" shape="1080.96,6037.97 1078.65,6022.14"/>
        <lane id=":3to12.taper_0_2" index="2" disallow="pedestrian" speed="13.89" length="16.14" shape="1084.12,6037.51 1081.81,6021.68"/>
    </edge>
    <edge id=":3to12.taper_w0" function="walkingarea">
        <lane id=":3to12.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="1073.90,6022.83 1071.92,6023.12 1072.65,6026.50 1073.60,6028.90 1074.66,6030.80 1075.71,6032.71 1076.66,6035.11 1077.39,6038.49 1079.37,6038.20 1078.64,6034.82 1077.69,6032.42 1076.63,6030.51 1075.58,6028.61 1074.63,6026.21"/>
    </edge>
    <edge id=":3to4.taper_0" function="internal">
        <lane id=":3to4.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.14" shape="3616.46,8158.04 3620.58,8155.54 3623.01,8153.18 3625.44,8150.81 3629.56,8148.31"/>
        <lane id=":3to4.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.14" shape="3616.46,8158.04 3630.93,8151.20"/>
        <lane id=":3to4.taper_0_2" index="2" disallow="pedestrian" speed="13.89" length="16.14" shape="3617.83,8160.94 3632.30,8154.09"/>
    </edge>
    <edge id=":3to4.taper_w0" function="walkingarea">
        <lane id=":3to4.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="3628.87,8146.86 3628.02,8145.05 3614.93,8154.79 3615.78,8156.60 3618.80,8154.91 3620.81,8153.30 3622.33,8151.73 3623.84,8150.16 3625.85,8148.55"/>
    </edge>
    <edge id=":4_0" function="internal">
        <lane id=":4_0_0" index="0" disallow="pedestrian" speed="13.89" length="26.49" shape="3739.40,8120.14 3731.75,8119.55 3726.37,8119.07 3721.22,8119.68 3714.25,8122.36"/>
        <lane id=":4_0_1" index="1" disallow="pedestrian" speed="13.89" length="26.49" shape="3739.50,8116.94 3731.40,8116.34 3725.71,8115.89 3720.26,8116.60 3712.88,8119.47"/>
    </edge>
    <edge id=":4_2" function="internal">
        <lane id=":4_2_0" index="0" disallow="pedestrian" speed="10.96" length="27.10" shape="3739.61,8113.74 3732.80,8112.40 3727.96,8108.91 3725.10,8103.26 3724.22,8095.45"/>
    </edge>
    <edge id=":4_3" function="internal">
        <lane id=":4_3_0" index="0" disallow="pedestrian" speed="8.76" length="16.95" shape="3730.62,8095.53 3731.14,8100.58 3732.85,8104.23 3735.74,8106.49 3739.83,8107.35"/>
    </edge>
    <edge id=":4_4" function="internal">
        <lane id=":4_4_0" index="0" disallow="pedestrian" speed="13.89" length="29.67" shape="3727.42,8095.49 3726.43,8103.44 3723.68,8110.08 3719.16,8115.43 3712.88,8119.47"/>
    </edge>
    <edge id=":4_5" function="internal">
        <lane id=":4_5_0" index="0" disallow="pedestrian" speed="12.28" length="22.76" shape="3708.77,8110.80 3715.49,8107.11 3720.31,8103.33 3723.22,8099.44 3724.22,8095.45"/>
    </edge>
    <edge id=":4_6" function="internal">
        <lane id=":4_6_0" index="0" disallow="pedestrian" speed="13.89" length="30.11" shape="3710.14,8113.69 3718.46,8109.89 3724.51,8107.89 3730.79,8107.21 3739.83,8107.35"/>
        <lane id=":4_6_1" index="1" disallow="pedestrian" speed="13.89" length="30.11" shape="3711.51,8116.58 3719.39,8112.97 3725.10,8111.07 3731.06,8110.41 3739.72,8110.54"/>
    </edge>
    <edge id=":4_c0" function="crossing" crossingEdges="4to5 5to4.pocket">
        <lane id=":4_c0_0" index="0" allow="pedestrian" speed="2.78" length="16.00" width="4.00" shape="3737.88,8105.68 3737.34,8121.67" outlineShape="3739.88,8105.75 3739.34,8121.74 3739.34,8121.84 3739.34,8121.74 3735.35,8121.47 3735.91,8104.66 3737.50,8105.39"/>
    </edge>
    <edge id=":4_c1" function="crossing" crossingEdges="4to11 11to4.pocket">
        <lane id=":4_c1_0" index="0" allow="pedestrian" speed="2.78" length="9.60" width="4.00" shape="3722.59,8097.43 3732.19,8097.55" outlineShape="3722.62,8095.43 3732.22,8095.55 3732.32,8095.55 3732.22,8095.55 3732.40,8098.59 3732.63,8099.55 3721.34,8099.42 3722.19,8097.78"/>
    </edge>
    <edge id=":4_c2" function="crossing" crossingEdges="4to3 3to4.pocket">
        <lane id=":4_c2_0" index="0" allow="pedestrian" speed="2.78" length="16.00" width="4.00" shape="3716.74,8122.95 3709.89,8108.49" outlineShape="3714.93,8123.81 3708.09,8109.35 3708.04,8109.26 3708.09,8109.35 3711.64,8107.51 3718.63,8122.27"/>
    </edge>
    <edge id=":4_w0" function="walkingarea">
        <lane id=":4_w0_0" index="0" allow="pedestrian" speed="2.78" length="15.65" width="4.00" shape="3714.93,8123.81 3715.79,8125.62 3739.27,8123.74 3739.34,8121.74 3734.05,8121.38 3730.03,8120.93 3726.70,8120.65 3723.46,8120.85 3719.74,8121.81"/>
    </edge>
    <edge id=":4_w1" function="walkingarea">
        <lane id=":4_w1_0" index="0" allow="pedestrian" speed="2.78" length="7.91" width="4.00" shape="3739.88,8105.75 3739.95,8103.75 3734.22,8095.57 3732.22,8095.55 3732.40,8098.59 3733.01,8101.10 3734.07,8103.07 3735.57,8104.50 3737.50,8105.39"/>
    </edge>
    <edge id=":4_w2" function="walkingarea">
        <lane id=":4_w2_0" index="0" allow="pedestrian" speed="2.78" length="12.75" width="4.00" shape="3722.62,8095.43 3720.62,8095.41 3707.23,8107.54 3708.09,8109.35 3712.50,8107.06 3716.12,8104.76 3718.94,8102.45 3720.97,8100.12 3722.19,8097.78"/>
    </edge>
    <edge id=":4to11.taper_0" function="internal">
        <lane id=":4to11.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.68" shape="3749.16,6059.62 3748.22,6054.68 3746.06,6051.58 3743.90,6048.48 3742.96,6043.54"/>
        <lane id=":4to11.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.68" shape="3749.16,6059.62 3748.72,6054.82 3747.66,6051.60 3746.60,6048.38 3746.16,6043.58"/>
        <lane id=":4to11.taper_0_2" index="2" disallow="pedestrian" speed="13.89" length="16.68" shape="3749.16,6059.62 3749.36,6043.62"/>
    </edge>
    <edge id=":4to11.taper_w0" function="walkingarea">
        <lane id=":4to11.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="17.23" width="2.00" shape="3741.36,6043.52 3739.36,6043.50 3745.56,6059.58 3747.56,6059.60 3747.13,6056.02 3745.98,6053.52 3744.46,6051.56 3742.94,6049.61 3741.79,6047.11"/>
    </edge>
    <edge id=":4to3.taper_0" function="internal">
        <lane id=":4to3.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="0.30" shape="1643.75,9110.23 1643.47,9110.34"/>
        <lane id=":4to3.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="0.30" shape="1642.56,9107.26 1642.29,9107.37"/>
    </edge>
    <edge id=":4to3.taper_w0" function="walkingarea">
        <lane id=":4to3.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="0.30" width="2.00" shape="1644.07,9111.83 1644.81,9113.68 1645.09,9113.57 1644.35,9111.72"/>
    </edge>
    <edge id=":4to5.taper_0" function="internal">
        <lane id=":4to5.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="0.30" shape="4872.37,8145.41 4872.67,8145.42"/>
        <lane id=":4to5.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="0.30" shape="4872.26,8148.61 4872.56,8148.62"/>
    </edge>
    <edge id=":4to5.taper_w0" function="walkingarea">
        <lane id=":4to5.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="0.30" width="2.00" shape="4872.72,8143.82 4872.79,8141.82 4872.49,8141.81 4872.42,8143.81"/>
    </edge>
    <edge id=":5_0" function="internal">
        <lane id=":5_0_0" index="0" disallow="pedestrian" speed="12.80" length="21.02" shape="4985.76,8167.92 4982.51,8163.83 4978.49,8160.85 4973.68,8158.99 4968.09,8158.23"/>
    </edge>
    <edge id=":5_1" function="internal">
        <lane id=":5_1_0" index="0" disallow="pedestrian" speed="13.89" length="29.57" shape="4988.48,8166.25 4983.67,8158.88 4980.44,8153.57 4978.67,8147.86 4978.23,8139.29"/>
    </edge>
    <edge id=":5_2" function="internal">
        <lane id=":5_2_0" index="0" disallow="pedestrian" speed="13.89" length="25.86" shape="4987.82,8139.44 4987.54,8147.52 4987.48,8153.57 4988.45,8158.84 4991.21,8164.58"/>
    </edge>
    <edge id=":5_3" function="internal">
        <lane id=":5_3_0" index="0" disallow="pedestrian" speed="10.58" length="25.97" shape="4984.63,8139.39 4983.50,8146.44 4980.39,8151.39 4975.29,8154.26 4968.20,8155.03"/>
    </edge>
    <edge id=":5_4" function="internal">
        <lane id=":5_4_0" index="0" disallow="pedestrian" speed="8.29" length="15.51" shape="4968.42,8148.63 4972.65,8148.17 4975.70,8146.46 4977.56,8143.50 4978.23,8139.29"/>
    </edge>
    <edge id=":5_5" function="internal">
        <lane id=":5_5_0" index="0" disallow="pedestrian" speed="13.89" length="27.35" shape="4968.31,8151.83 4975.52,8152.82 4981.74,8155.28 4986.97,8159.20 4991.21,8164.58"/>
    </edge>
    <edge id=":5_c0" function="crossing" crossingEdges="5to6 6to5.pocket">
        <lane id=":5_c0_0" index="0" allow="pedestrian" speed="2.78" length="9.60" width="4.00" shape="4991.53,8162.04 4983.35,8167.05" outlineShape="4992.66,8163.69 4984.31,8168.81 4982.48,8166.13 4981.91,8165.59 4990.67,8160.22"/>
    </edge>
    <edge id=":5_c1" function="crossing" crossingEdges="5to9 9to5.pocket">
        <lane id=":5_c1_0" index="0" allow="pedestrian" speed="2.78" length="12.80" width="4.00" shape="4976.60,8141.27 4989.39,8141.47" outlineShape="4976.63,8139.27 4989.42,8139.47 4989.52,8139.47 4989.42,8139.47 4989.22,8143.47 4975.82,8143.26 4976.37,8141.72"/>
    </edge>
    <edge id=":5_c2" function="crossing" crossingEdges="5to4 4to5.pocket">
        <lane id=":5_c2_0" index="0" allow="pedestrian" speed="2.78" length="12.80" width="4.00" shape="4970.04,8159.90 4970.47,8147.10" outlineShape="4968.04,8159.93 4968.47,8146.94 4970.93,8146.89 4972.49,8146.43 4972.03,8160.29 4971.58,8160.18"/>
    </edge>
    <edge id=":5_w0" function="walkingarea">
        <lane id=":5_w0_0" index="0" allow="pedestrian" speed="2.78" length="11.71" width="4.00" shape="4968.04,8159.83 4967.97,8161.83 4982.69,8169.81 4984.39,8168.76 4982.48,8166.13 4980.24,8163.96 4977.68,8162.25 4974.79,8160.99 4971.58,8160.18"/>
    </edge>
    <edge id=":5_w1" function="walkingarea">
        <lane id=":5_w1_0" index="0" allow="pedestrian" speed="2.78" length="15.63" width="4.00" shape="4992.58,8163.74 4994.28,8162.70 4991.42,8139.50 4989.42,8139.47 4989.15,8144.79 4988.74,8148.88 4988.53,8152.28 4988.87,8155.53 4990.11,8159.17"/>
    </edge>
    <edge id=":5_w2" function="walkingarea">
        <lane id=":5_w2_0" index="0" allow="pedestrian" speed="2.78" length="6.92" width="4.00" shape="4976.63,8139.27 4974.63,8139.24 4968.54,8145.04 4968.47,8147.04 4970.93,8146.89 4972.95,8146.29 4974.53,8145.23 4975.67,8143.70 4976.37,8141.72"/>
    </edge>
    <edge id=":5to4.taper_0" function="internal">
        <lane id=":5to4.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.14" shape="3843.88,8120.45 3839.08,8120.79 3835.83,8121.78 3832.59,8122.77 3827.79,8123.11"/>
        <lane id=":5to4.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.14" shape="3843.88,8120.45 3827.89,8119.91"/>
        <lane id=":5to4.taper_0_2" index="2" disallow="pedestrian" speed="13.89" length="16.14" shape="3843.99,8117.25 3828.00,8116.71"/>
    </edge>
    <edge id=":5to4.taper_w0" function="walkingarea">
        <lane id=":5to4.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="3827.73,8124.71 3827.66,8126.70 3843.76,8124.05 3843.83,8122.05 3840.37,8122.17 3837.84,8122.67 3835.78,8123.38 3833.72,8124.08 3831.19,8124.58"/>
    </edge>
    <edge id=":5to6.taper_0" function="internal">
        <lane id=":5to6.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.21" shape="6492.13,10705.31 6496.37,10707.61 6499.63,10708.52 6502.90,10709.43 6507.13,10711.73"/>
        <lane id=":5to6.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.21" shape="6492.13,10705.31 6505.32,10714.37"/>
    </edge>
    <edge id=":5to6.taper_w0" function="walkingarea">
        <lane id=":5to6.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="6508.04,10710.41 6509.17,10708.76 6494.17,10702.34 6493.04,10703.99 6496.02,10705.75 6498.42,10706.68 6500.54,10707.20 6502.65,10707.72 6505.06,10708.65"/>
    </edge>
    <edge id=":5to9.taper_0" function="internal">
        <lane id=":5to9.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.14" shape="4969.65,6549.93 4970.60,6545.20 4970.50,6541.81 4970.40,6538.42 4971.34,6533.70"/>
        <lane id=":5to9.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.14" shape="4969.65,6549.93 4974.40,6534.65"/>
        <lane id=":5to9.taper_0_2" index="2" disallow="pedestrian" speed="13.89" length="16.14" shape="4972.71,6550.88 4977.46,6535.60"/>
    </edge>
    <edge id=":5to9.taper_w0" function="walkingarea">
        <lane id=":5to9.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="4969.82,6533.22 4967.91,6532.63 4967.11,6536.00 4966.93,6538.57 4967.06,6540.74 4967.19,6542.92 4967.01,6545.49 4966.22,6548.86 4968.13,6549.45 4968.92,6546.09 4969.10,6543.51 4968.97,6541.34 4968.84,6539.16 4969.02,6536.59"/>
    </edge>
    <edge id=":6_0" function="internal">
        <lane id=":6_0_0" index="0" disallow="pedestrian" speed="13.52" length="22.44" shape="6584.36,10788.40 6583.84,10781.08 6582.52,10775.20 6580.41,10770.77 6577.50,10767.78"/>
    </edge>
    <edge id=":6_1" function="internal">
        <lane id=":6_1_0" index="0" disallow="pedestrian" speed="13.89" length="30.40" shape="6587.56,10788.35 6587.86,10778.71 6589.07,10771.44 6591.10,10765.28 6593.87,10758.96"/>
    </edge>
    <edge id=":6_2" function="internal">
        <lane id=":6_2_0" index="0" disallow="pedestrian" speed="13.89" length="28.45" shape="6599.69,10761.61 6595.82,10769.78 6592.98,10776.01 6591.27,10781.71 6590.76,10788.30"/>
    </edge>
    <edge id=":6_3" function="internal">
        <lane id=":6_3_0" index="0" disallow="pedestrian" speed="9.77" length="24.59" shape="6596.78,10760.28 6592.88,10766.67 6588.37,10770.05 6583.24,10770.42 6577.50,10767.78"/>
    </edge>
    <edge id=":6_4" function="internal">
        <lane id=":6_4_0" index="0" disallow="pedestrian" speed="7.93" length="15.77" shape="6581.12,10762.50 6585.10,10764.46 6588.55,10764.53 6591.47,10762.69 6593.87,10758.96"/>
    </edge>
    <edge id=":6_5" function="internal">
        <lane id=":6_5_0" index="0" disallow="pedestrian" speed="13.89" length="26.87" shape="6579.31,10765.14 6584.23,10769.47 6587.78,10774.77 6589.95,10781.05 6590.76,10788.30"/>
    </edge>
    <edge id=":6_c0" function="crossing" crossingEdges="6to2 2to6.pocket">
        <lane id=":6_c0_0" index="0" allow="pedestrian" speed="2.78" length="9.60" width="4.00" shape="6592.33,10786.27 6582.73,10786.42" outlineShape="6592.36,10788.27 6582.76,10788.42 6582.66,10788.42 6582.76,10788.42 6582.56,10784.42 6592.48,10784.27"/>
    </edge>
    <edge id=":6_c1" function="crossing" crossingEdges="6to8 8to6.pocket">
        <lane id=":6_c1_0" index="0" allow="pedestrian" speed="2.78" length="9.60" width="4.00" shape="6591.58,10760.12 6600.32,10764.09" outlineShape="6592.41,10758.29 6601.15,10762.27 6601.24,10762.31 6601.15,10762.27 6599.37,10765.85 6590.08,10761.63 6591.16,10760.49"/>
    </edge>
    <edge id=":6_c2" function="crossing" crossingEdges="6to5 5to6.pocket">
        <lane id=":6_c2_0" index="0" allow="pedestrian" speed="2.78" length="9.60" width="4.00" shape="6578.25,10770.23 6583.68,10762.31" outlineShape="6576.60,10769.10 6582.03,10761.18 6582.09,10761.10 6582.03,10761.18 6584.24,10762.42 6585.75,10762.83 6579.34,10772.17 6578.41,10770.76"/>
    </edge>
    <edge id=":6_w0" function="walkingarea">
        <lane id=":6_w0_0" index="0" allow="pedestrian" speed="2.78" length="12.83" width="4.00" shape="6576.60,10769.10 6575.47,10770.75 6580.76,10788.45 6582.76,10788.42 6582.52,10783.65 6581.97,10779.49 6581.10,10775.96 6579.91,10773.05 6578.41,10770.76"/>
    </edge>
    <edge id=":6_w1" function="walkingarea">
        <lane id=":6_w1_0" index="0" allow="pedestrian" speed="2.78" length="17.62" width="4.00" shape="6592.36,10788.27 6594.36,10788.24 6602.97,10763.10 6601.15,10762.27 6598.51,10767.58 6596.30,10771.51 6594.54,10774.81 6593.28,10778.21 6592.54,10782.45"/>
    </edge>
    <edge id=":6_w2" function="walkingarea">
        <lane id=":6_w2_0" index="0" allow="pedestrian" speed="2.78" length="6.65" width="4.00" shape="6592.41,10758.29 6590.59,10757.47 6583.16,10759.53 6582.03,10761.18 6584.24,10762.42 6586.26,10762.97 6588.08,10762.83 6589.72,10762.01 6591.16,10760.49"/>
    </edge>
    <edge id=":6to2.taper_0" function="internal">
        <lane id=":6to2.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="0.10" shape="6620.25,12689.14 6620.25,12689.14"/>
    </edge>
    <edge id=":6to2.taper_w0" function="walkingarea">
        <lane id=":6to2.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="0.10" width="2.00" shape="6621.85,12689.11 6623.85,12689.08 6621.85,12689.11"/>
    </edge>
    <edge id=":6to5.taper_0" function="internal">
        <lane id=":6to5.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.21" shape="5043.38,8255.79 5040.45,8251.96 5037.83,8249.80 5035.22,8247.64 5032.29,8243.82"/>
        <lane id=":6to5.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.21" shape="5043.38,8255.79 5035.01,8242.15"/>
    </edge>
    <edge id=":6to5.taper_w0" function="walkingarea">
        <lane id=":6to5.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="5030.92,8244.65 5029.22,8245.70 5031.22,8248.52 5033.04,8250.35 5034.76,8251.68 5036.49,8253.02 5038.30,8254.85 5040.31,8257.67 5042.01,8256.62 5040.01,8253.80 5038.19,8251.97 5036.47,8250.64 5034.75,8249.30 5032.93,8247.47"/>
    </edge>
    <edge id=":6to8.taper_0" function="internal">
        <lane id=":6to8.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.68" shape="6607.40,8082.27 6606.44,8077.34 6604.26,8074.24 6602.08,8071.15 6601.12,8066.22"/>
        <lane id=":6to8.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.68" shape="6607.40,8082.27 6606.94,8077.47 6605.86,8074.26 6604.78,8071.04 6604.32,8066.24"/>
        <lane id=":6to8.taper_0_2" index="2" disallow="pedestrian" speed="13.89" length="16.68" shape="6607.40,8082.27 6607.52,8066.27"/>
    </edge>
    <edge id=":6to8.taper_w0" function="walkingarea">
        <lane id=":6to8.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="17.23" width="2.00" shape="6599.52,8066.21 6597.52,8066.19 6597.97,8069.78 6599.13,8072.27 6600.66,8074.22 6602.19,8076.17 6603.35,8078.66 6603.80,8082.24 6605.80,8082.26 6605.35,8078.67 6604.19,8076.18 6602.66,8074.23 6601.13,8072.28 6599.97,8069.79"/>
    </edge>
    <edge id=":7_0" function="internal">
        <lane id=":7_0_0" index="0" disallow="pedestrian" speed="9.68" length="23.60" shape="8061.79,8122.96 8061.03,8129.52 8058.32,8133.96 8053.66,8136.26 8047.06,8136.44"/>
        <lane id=":7_0_1" index="1" disallow="pedestrian" speed="8.49" length="17.88" shape="8058.59,8123.05 8058.01,8128.02 8055.96,8131.38 8052.43,8133.13 8047.43,8133.26"/>
    </edge>
    <edge id=":7_2" function="internal">
        <lane id=":7_2_0" index="0" disallow="pedestrian" speed="5.36" length="6.44" shape="8048.17,8126.91 8049.97,8126.86 8051.24,8126.23 8051.98,8125.02 8052.19,8123.23"/>
        <lane id=":7_2_1" index="1" disallow="pedestrian" speed="7.10" length="12.16" shape="8047.80,8130.08 8051.20,8129.99 8053.60,8128.80 8055.00,8126.52 8055.39,8123.14"/>
    </edge>
    <edge id=":7_c0" function="crossing" crossingEdges="7to18 18to7.pocket">
        <lane id=":7_c0_0" index="0" allow="pedestrian" speed="2.78" length="12.80" width="4.00" shape="8050.65,8125.27 8063.44,8124.92" outlineShape="8050.49,8123.28 8063.49,8122.91 8065.13,8126.87 8065.39,8122.86 8063.39,8122.92 8063.50,8126.91 8050.70,8127.27 8048.75,8125.33 8049.06,8125.33 8049.63,8125.21 8050.07,8124.94 8050.37,8124.53 8050.55,8123.97"/>
    </edge>
    <edge id=":7_c1" function="crossing" crossingEdges="7to8 8to7.pocket">
        <lane id=":7_c1_0" index="0" allow="pedestrian" speed="2.78" length="12.80" width="4.00" shape="8048.86,8138.26 8050.35,8125.55" outlineShape="8046.86,8138.13 8048.37,8125.22 8049.06,8125.33 8049.63,8125.21 8050.07,8124.94 8050.37,8124.53 8050.55,8123.97 8050.57,8123.67 8052.33,8125.78 8050.85,8138.49 8050.66,8140.12 8052.52,8140.17 8057.30,8139.11 8060.97,8136.85 8063.54,8133.39 8065.02,8128.73 8065.39,8122.86 8063.39,8122.92 8063.06,8128.09 8061.76,8132.19 8059.50,8135.24 8056.26,8137.23 8052.05,8138.16"/>
    </edge>
    <edge id=":7_w0" function="walkingarea">
        <lane id=":7_w0_0" index="0" allow="pedestrian" speed="2.78" length="15.31" width="4.00" shape="8046.87,8138.03 8046.64,8140.02 8052.52,8140.17 8057.30,8139.11 8060.97,8136.85 8063.54,8133.39 8065.02,8128.73 8065.39,8122.86 8063.39,8122.92 8063.06,8128.09 8061.76,8132.19 8059.50,8135.24 8056.26,8137.23 8052.05,8138.16"/>
    </edge>
    <edge id=":7_w1" function="walkingarea">
        <lane id=":7_w1_0" index="0" allow="pedestrian" speed="2.78" length="1.86" width="4.00" shape="8050.59,8123.27 8048.59,8123.33 8048.36,8125.32 8049.06,8125.33 8049.63,8125.21 8050.07,8124.94 8050.37,8124.53 8050.55,8123.97"/>
    </edge>
    <edge id=":7to18.taper_0" function="internal">
        <lane id=":7to18.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.14" shape="8002.59,6349.95 8001.95,6345.17 8000.76,6342.00 7999.57,6338.83 7998.94,6334.05"/>
        <lane id=":7to18.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.14" shape="8002.59,6349.95 8002.14,6333.96"/>
        <lane id=":7to18.taper_0_2" index="2" disallow="pedestrian" speed="13.89" length="16.14" shape="8005.79,6349.86 8005.34,6333.87"/>
    </edge>
    <edge id=":7to18.taper_w0" function="walkingarea">
        <lane id=":7to18.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="7997.34,6334.09 7995.34,6334.15 7995.67,6337.59 7996.34,6340.08 7997.16,6342.10 7997.99,6344.12 7998.65,6346.61 7998.99,6350.05 8000.99,6350.00 8000.65,6346.55 7999.99,6344.06 7999.16,6342.04 7998.34,6340.03 7997.67,6337.54"/>
    </edge>
    <edge id=":7to8.taper_0" function="internal">
        <lane id=":7to8.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.14" shape="6727.00,7982.50 6722.18,7982.43 6718.87,7983.15 6715.55,7983.86 6710.73,7983.79"/>
        <lane id=":7to8.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.14" shape="6727.00,7982.50 6711.11,7980.61"/>
        <lane id=":7to8.taper_0_2" index="2" disallow="pedestrian" speed="13.89" length="16.14" shape="6727.38,7979.32 6711.49,7977.44"/>
    </edge>
    <edge id=":7to8.taper_w0" function="walkingarea">
        <lane id=":7to8.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="6710.54,7985.38 6710.31,7987.37 6726.57,7986.08 6726.81,7984.09 6723.35,7983.92 6720.79,7984.21 6718.68,7984.73 6716.56,7985.26 6714.00,7985.55"/>
    </edge>
    <edge id=":8_0" function="internal">
        <lane id=":8_0_0" index="0" disallow="pedestrian" speed="9.31" length="21.24" shape="6628.07,7973.99 6620.79,7973.75 6615.57,7975.02 6612.43,7977.78 6611.35,7982.04"/>
    </edge>
    <edge id=":8_1" function="internal">
        <lane id=":8_1_0" index="0" disallow="pedestrian" speed="13.89" length="36.61" shape="6628.45,7970.81 6616.81,7968.52 6608.09,7965.21 6601.08,7961.46 6594.55,7957.84"/>
    </edge>
    <edge id=":8_2" function="internal">
        <lane id=":8_2_0" index="0" disallow="pedestrian" speed="11.19" length="32.60" shape="6628.83,7967.64 6619.62,7965.43 6614.12,7961.22 6612.21,7954.67 6613.75,7945.42"/>
    </edge>
    <edge id=":8_3" function="internal">
        <lane id=":8_3_0" index="0" disallow="pedestrian" speed="8.31" length="17.44" shape="6622.94,7948.19 6622.02,7953.46 6622.81,7957.40 6625.33,7960.01 6629.58,7961.28"/>
    </edge>
    <edge id=":8_4" function="internal">
        <lane id=":8_4_0" index="0" disallow="pedestrian" speed="13.89" length="35.93" shape="6619.88,7947.26 6616.38,7958.52 6613.71,7967.33 6611.99,7974.80 6611.35,7982.04"/>
    </edge>
    <edge id=":8_5" function="internal">
        <lane id=":8_5_0" index="0" disallow="pedestrian" speed="10.83" length="30.42" shape="6616.81,7946.34 6613.39,7954.64 6608.84,7959.44 6602.71,7960.56 6594.55,7957.84"/>
    </edge>
    <edge id=":8_6" function="internal">
        <lane id=":8_6_0" index="0" disallow="pedestrian" speed="8.47" length="18.18" shape="6598.88,7949.27 6604.27,7951.28 6608.55,7951.31 6611.71,7949.35 6613.75,7945.42"/>
    </edge>
    <edge id=":8_7" function="internal">
        <lane id=":8_7_0" index="0" disallow="pedestrian" speed="13.89" length="33.72" shape="6597.44,7952.12 6606.66,7956.48 6613.52,7958.86 6620.37,7960.16 6629.58,7961.28"/>
    </edge>
    <edge id=":8_8" function="internal">
        <lane id=":8_8_0" index="0" disallow="pedestrian" speed="13.89" length="32.90" shape="6595.99,7954.98 6602.77,7959.60 6607.59,7965.65 6610.45,7973.13 6611.35,7982.04"/>
    </edge>
    <edge id=":8_9" function="internal">
        <lane id=":8_9_0" index="0" disallow="pedestrian" speed="13.19" length="26.18" shape="6601.75,7981.97 6601.36,7972.80 6600.03,7965.72 6597.76,7960.74 6594.55,7957.84"/>
    </edge>
    <edge id=":8_10" function="internal">
        <lane id=":8_10_0" index="0" disallow="pedestrian" speed="13.89" length="37.87" shape="6604.95,7981.99 6605.98,7969.69 6608.32,7960.24 6611.18,7952.53 6613.75,7945.42"/>
    </edge>
    <edge id=":8_11" function="internal">
        <lane id=":8_11_0" index="0" disallow="pedestrian" speed="11.49" length="32.96" shape="6608.15,7982.02 6609.36,7972.60 6613.05,7966.85 6619.55,7964.30 6629.20,7964.46"/>
    </edge>
    <edge id=":8_c0" function="crossing" crossingEdges="8to7 7to8.pocket">
        <lane id=":8_c0_0" index="0" allow="pedestrian" speed="2.78" length="16.00" width="4.00" shape="6627.78,7959.46 6625.90,7975.35" outlineShape="6629.77,7959.69 6627.89,7975.58 6627.87,7975.68 6627.89,7975.58 6623.89,7975.31 6625.91,7958.28 6627.31,7959.11"/>
    </edge>
    <edge id=":8_c1" function="crossing" crossingEdges="8to16 16to8.pocket">
        <lane id=":8_c1_0" index="0" allow="pedestrian" speed="2.78" length="12.80" width="4.00" shape="6611.64,7946.87 6623.90,7950.56" outlineShape="6612.12,7944.93 6624.57,7948.68 6623.78,7951.75 6623.76,7952.61 6610.07,7948.49 6611.20,7947.27"/>
    </edge>
    <edge id=":8_c2" function="crossing" crossingEdges="8to9 9to8.pocket">
        <lane id=":8_c2_0" index="0" allow="pedestrian" speed="2.78" length="12.80" width="4.00" shape="6595.62,7960.17 6601.38,7948.74" outlineShape="6593.83,7959.27 6599.60,7947.84 6599.64,7947.75 6599.60,7947.84 6602.78,7949.19 6603.33,7949.31 6596.79,7962.29 6593.83,7959.27 6592.93,7961.05 6598.15,7981.94 6600.15,7981.96 6600.02,7975.93 6599.52,7970.80 6598.65,7966.57 6597.41,7963.24 6596.79,7962.29"/>
    </edge>
    <edge id=":8_c3" function="crossing" crossingEdges="8to6 6to8.pocket">
        <lane id=":8_c3_0" index="0" allow="pedestrian" speed="2.78" length="12.80" width="4.00" shape="6612.97,7980.05 6600.17,7979.96" outlineShape="6613.05,7982.05 6600.05,7981.96 6600.06,7977.96 6614.38,7978.06 6613.39,7979.58"/>
    </edge>
    <edge id=":8_w0" function="walkingarea">
        <lane id=":8_w0_0" index="0" allow="pedestrian" speed="2.78" length="10.33" width="4.00" shape="6612.95,7982.05 6614.95,7982.07 6627.65,7977.57 6627.89,7975.58 6623.34,7975.27 6619.62,7975.52 6616.72,7976.32 6614.64,7977.67 6613.39,7979.58"/>
    </edge>
    <edge id=":8_w1" function="walkingarea">
        <lane id=":8_w1_0" index="0" allow="pedestrian" speed="2.78" length="7.63" width="4.00" shape="6629.77,7959.69 6630.01,7957.71 6626.39,7949.22 6624.47,7948.65 6623.78,7951.75 6623.72,7954.34 6624.28,7956.44 6625.48,7958.03 6627.31,7959.11"/>
    </edge>
    <edge id=":8_w2" function="walkingarea">
        <lane id=":8_w2_0" index="0" allow="pedestrian" speed="2.78" length="8.10" width="4.00" shape="6612.22,7944.96 6610.30,7944.38 6600.50,7946.05 6599.60,7947.84 6602.78,7949.19 6605.53,7949.80 6607.85,7949.69 6609.74,7948.84 6611.20,7947.27"/>
    </edge>
    <edge id=":8_w3" function="walkingarea">
        <lane id=":8_w3_0" index="0" allow="pedestrian" speed="2.78" length="15.05" width="4.00" shape="6593.83,7959.27 6592.93,7961.05 6598.15,7981.94 6600.15,7981.96 6600.02,7975.93 6599.52,7970.80 6598.65,7966.57 6597.41,7963.24 6595.80,7960.80"/>
    </edge>
    <edge id=":8to16.taper_0" function="internal">
        <lane id=":8to16.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.68" shape="6608.29,6349.86 6607.29,6344.94 6605.09,6341.86 6602.89,6338.78 6601.89,6333.86"/>
        <lane id=":8to16.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.68" shape="6608.29,6349.86 6607.79,6345.07 6606.69,6341.86 6605.59,6338.65 6605.09,6333.86"/>
        <lane id=":8to16.taper_0_2" index="2" disallow="pedestrian" speed="13.89" length="16.68" shape="6608.29,6349.86 6608.29,6333.86"/>
    </edge>
    <edge id=":8to16.taper_w0" function="walkingarea">
        <lane id=":8to16.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="17.23" width="2.00" shape="6600.29,6333.86 6598.29,6333.86 6598.76,6337.44 6599.95,6339.92 6601.49,6341.86 6603.03,6343.80 6604.22,6346.28 6604.69,6349.86 6606.69,6349.86 6606.22,6346.28 6605.03,6343.80 6603.49,6341.86 6601.95,6339.92 6600.76,6337.44"/>
    </edge>
    <edge id=":8to6.taper_0" function="internal">
        <lane id=":8to6.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.21" shape="6639.45,10666.47 6637.92,10671.04 6637.59,10674.42 6637.27,10677.79 6635.74,10682.36"/>
        <lane id=":8to6.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.21" shape="6639.45,10666.47 6632.82,10681.03"/>
    </edge>
    <edge id=":8to6.taper_w0" function="walkingarea">
        <lane id=":8to6.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="6637.19,10683.02 6639.01,10683.85 6642.73,10667.96 6640.91,10667.13 6639.69,10670.37 6639.19,10672.90 6639.05,10675.08 6638.91,10677.25 6638.41,10679.78"/>
    </edge>
    <edge id=":8to7.taper_0" function="internal">
        <lane id=":8to7.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="0.10" shape="7948.07,8115.21 7948.07,8115.21"/>
        <lane id=":8to7.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="0.10" shape="7947.70,8118.39 7947.70,8118.39"/>
    </edge>
    <edge id=":8to7.taper_w0" function="walkingarea">
        <lane id=":8to7.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="0.10" width="2.00" shape="7948.25,8113.62 7948.48,8111.64 7948.25,8113.62"/>
    </edge>
    <edge id=":8to9.taper_0" function="internal">
        <lane id=":8to9.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.21" shape="5114.00,6493.88 5109.51,6492.13 5106.15,6491.63 5102.80,6491.14 5098.31,6489.39"/>
        <lane id=":8to9.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.21" shape="5114.00,6493.88 5099.78,6486.55"/>
    </edge>
    <edge id=":8to9.taper_w0" function="walkingarea">
        <lane id=":8to9.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="16.32" width="2.00" shape="5097.58,6490.82 5096.66,6492.59 5112.35,6497.08 5113.26,6495.30 5110.09,6493.93 5107.59,6493.31 5105.42,6493.06 5103.26,6492.81 5100.75,6492.19"/>
    </edge>
    <edge id=":9_0" function="internal">
        <lane id=":9_0_0" index="0" disallow="pedestrian" speed="8.00" length="16.06" shape="5021.76,6449.96 5017.42,6448.44 5013.89,6448.75 5011.15,6450.91 5009.22,6454.90"/>
    </edge>
    <edge id=":9_1" function="internal">
        <lane id=":9_1_0" index="0" disallow="pedestrian" speed="12.51" length="21.84" shape="5023.23,6447.12 5016.47,6443.26 5011.61,6439.60 5008.64,6436.15 5007.56,6432.90"/>
    </edge>
    <edge id=":9_2" function="internal">
        <lane id=":9_2_0" index="0" disallow="pedestrian" speed="10.33" length="14.70" shape="5017.15,6432.49 5017.75,6436.25 5019.21,6439.47 5021.52,6442.15 5024.69,6444.27"/>
    </edge>
    <edge id=":9_3" function="internal">
        <lane id=":9_3_0" index="0" disallow="pedestrian" speed="13.89" length="22.45" shape="5013.95,6432.63 5013.90,6439.38 5013.04,6443.95 5011.46,6448.44 5009.22,6454.90"/>
        <lane id=":9_3_1" index="1" disallow="pedestrian" speed="13.89" length="22.45" shape="5010.76,6432.77 5010.69,6439.19 5009.84,6443.54 5008.31,6447.80 5006.17,6453.95"/>
    </edge>
    <edge id=":9_5" function="internal">
        <lane id=":9_5_0" index="0" disallow="pedestrian" speed="13.89" length="20.41" shape="4997.00,6451.11 4999.43,6445.73 5001.92,6442.24 5003.80,6438.67 5004.36,6433.04"/>
        <lane id=":9_5_1" index="1" disallow="pedestrian" speed="13.89" length="20.41" shape="5000.06,6452.06 5002.58,6446.36 5005.12,6442.65 5007.00,6438.85 5007.56,6432.90"/>
    </edge>
    <edge id=":9_7" function="internal">
        <lane id=":9_7_0" index="0" disallow="pedestrian" speed="10.36" length="27.76" shape="5003.11,6453.01 5006.45,6446.04 5011.16,6442.27 5017.24,6441.68 5024.69,6444.27"/>
    </edge>
    <edge id=":9_c0" function="crossing" crossingEdges="9to8 8to9.pocket">
        <lane id=":9_c0_0" index="0" allow="pedestrian" speed="2.78" length="9.60" width="4.00" shape="5023.65,6441.94 5019.25,6450.47" outlineShape="5025.42,6442.85 5021.03,6451.38 5020.98,6451.47 5021.03,6451.38 5018.58,6450.38 5017.16,6450.16 5022.14,6440.49 5023.47,6441.65"/>
    </edge>
    <edge id=":9_c1" function="crossing" crossingEdges="9to10 10to9.pocket">
        <lane id=":9_c1_0" index="0" allow="pedestrian" speed="2.78" length="16.00" width="4.00" shape="5002.85,6435.11 5018.83,6434.42" outlineShape="5002.66,6433.12 5018.85,6432.41 5019.02,6434.69 5019.52,6436.39 5002.54,6437.13"/>
    </edge>
    <edge id=":9_c2" function="crossing" crossingEdges="9to5 5to9.pocket">
        <lane id=":9_c2_0" index="0" allow="pedestrian" speed="2.78" length="16.00" width="4.00" shape="5011.35,6453.47 4996.07,6448.72" outlineShape="5010.85,6455.41 4995.38,6450.60 4996.99,6446.91 5012.68,6451.79 5011.73,6453.04"/>
    </edge>
    <edge id=":9_w0" function="walkingarea">
        <lane id=":9_w0_0" index="0" allow="pedestrian" speed="2.78" length="6.81" width="4.00" shape="5010.75,6455.38 5012.66,6455.97 5020.11,6453.16 5021.03,6451.38 5018.58,6450.38 5016.42,6450.04 5014.57,6450.38 5013.00,6451.38 5011.73,6453.04"/>
    </edge>
    <edge id=":9_w1" function="walkingarea">
        <lane id=":9_w1_0" index="0" allow="pedestrian" speed="2.78" length="7.57" width="4.00" shape="5025.42,6442.85 5026.34,6441.07 5020.75,6432.33 5018.75,6432.42 5019.02,6434.69 5019.63,6436.76 5020.57,6438.60 5021.85,6440.23 5023.47,6441.65"/>
    </edge>
    <edge id=":9_w2" function="walkingarea">
        <lane id=":9_w2_0" index="0" allow="pedestrian" speed="2.78" length="12.04" width="4.00" shape="5002.76,6433.11 5000.76,6433.20 4993.56,6450.04 4995.47,6450.63 4997.02,6446.85 4998.71,6444.17 5000.33,6442.03 5001.68,6439.85 5002.56,6437.07"/>
    </edge>
    <edge id=":9to10.taper_0" function="internal">
        <lane id=":9to10.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.61" shape="4982.40,6186.00 4981.65,6181.03 4979.61,6177.85 4977.57,6174.66 4976.83,6169.70"/>
        <lane id=":9to10.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.61" shape="4982.40,6186.00 4982.14,6181.19 4981.21,6177.93 4980.27,6174.67 4980.02,6169.86"/>
        <lane id=":9to10.taper_0_2" index="2" disallow="pedestrian" speed="13.89" length="16.61" shape="4985.59,6186.17 4985.34,6181.35 4984.40,6178.10 4983.47,6174.84 4983.22,6170.02"/>
        <lane id=":9to10.taper_0_3" index="3" disallow="pedestrian" speed="13.89" length="16.61" shape="4985.59,6186.17 4986.41,6170.19"/>
    </edge>
    <edge id=":9to10.taper_w0" function="walkingarea">
        <lane id=":9to10.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="17.23" width="2.00" shape="4975.23,6169.61 4973.23,6169.51 4973.52,6173.11 4974.58,6175.65 4976.02,6177.66 4977.45,6179.68 4978.51,6182.22 4978.80,6185.82 4980.80,6185.92 4980.51,6182.32 4979.45,6179.78 4978.01,6177.77 4976.57,6175.75 4975.52,6173.21"/>
    </edge>
    <edge id=":9to5.taper_0" function="internal">
        <lane id=":9to5.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="0.30" shape="4989.31,8043.37 4989.31,8043.67"/>
        <lane id=":9to5.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="0.30" shape="4986.11,8043.31 4986.11,8043.62"/>
    </edge>
    <edge id=":9to5.taper_w0" function="walkingarea">
        <lane id=":9to5.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="0.30" width="2.00" shape="4990.91,8043.69 4992.91,8043.72 4992.91,8043.42 4990.91,8043.39"/>
    </edge>
    <edge id=":9to8.taper_0" function="internal">
        <lane id=":9to8.taper_0_0" index="0" disallow="pedestrian" speed="13.89" length="16.68" shape="6504.80,7908.99 6509.64,7910.31 6513.38,7909.73 6517.12,7909.16 6521.97,7910.48"/>
        <lane id=":9to8.taper_0_1" index="1" disallow="pedestrian" speed="13.89" length="16.68" shape="6504.80,7908.99 6509.30,7910.70 6512.66,7911.16 6516.02,7911.62 6520.52,7913.34"/>
        <lane id=":9to8.taper_0_2" index="2" disallow="pedestrian" speed="13.89" length="16.68" shape="6504.80,7908.99 6519.08,7916.19"/>
    </edge>
    <edge id=":9to8.taper_w0" function="walkingarea">
        <lane id=":9to8.taper_w0_0" index="0" allow="pedestrian" speed="2.78" length="17.23" width="2.00" shape="6522.69,7909.05 6523.59,7907.26 6506.42,7905.77 6505.52,7907.56 6508.93,7908.75 6511.68,7908.81 6514.10,7908.31 6516.53,7907.80 6519.28,7907.86"/>
    </edge>

    <edge id="10to11" from="10" to="10to11.taper" priority="-1" shape="4993.28,6067.91 4863.95,6054.70 3881.54,5954.35 3862.14,5952.37">
        <lane id="10to11_0" index="0" allow="pedestrian" speed="13.89" length="1108.63" width="2.00" shape="4972.24,6073.20 4863.20,6062.06 3880.79,5961.71 3869.35,5960.54"/>
        <lane id="10to11_1" index="1" disallow="pedestrian" speed="13.89" length="1108.63" shape="4972.50,6070.61 4863.46,6059.48 3881.05,5959.13 3869.61,5957.96"/>
        <lane id="10to11_2" index="2" disallow="pedestrian" speed="13.89" length="1108.63" shape="4972.83,6067.43 4863.79,6056.29 3881.38,5955.94 3869.94,5954.77"/>
    </edge>
    <edge id="10to11.pocket" from="10to11.taper" to="11" priority="-1">
        <lane id="10to11.pocket_0" index="0" allow="pedestrian" speed="13.89" length="86.88" width="2.00" shape="3853.10,5962.10 3766.67,5953.27"/>
        <lane id="10to11.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="86.88" shape="3853.37,5959.52 3766.94,5950.69"/>
        <lane id="10to11.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="86.88" shape="3853.69,5956.33 3767.26,5947.50"/>
        <lane id="10to11.pocket_3" index="3" disallow="pedestrian" speed="13.89" length="86.88" shape="3854.02,5953.15 3767.59,5944.32"/>
    </edge>
    <edge id="10to15" from="10" to="10to15.taper" priority="-1" shape="4993.28,6067.91 4972.82,5939.53 4988.80,4433.24 4988.74,4413.74">
        <lane id="10to15_0" index="0" allow="pedestrian" speed="13.89" length="1625.04" width="2.00" shape="4982.27,6045.82 4965.41,5940.08 4981.40,4433.21 4981.36,4421.76"/>
        <lane id="10to15_1" index="1" disallow="pedestrian" speed="13.89" length="1625.04" shape="4984.83,6045.41 4968.02,5939.88 4984.00,4433.22 4983.96,4421.75"/>
        <lane id="10to15_2" index="2" disallow="pedestrian" speed="13.89" length="1625.04" shape="4987.99,6044.91 4971.22,5939.65 4987.20,4433.23 4987.16,4421.74"/>
    </edge>
    <edge id="10to15.pocket" from="10to15.taper" to="15" priority="-1">
        <lane id="10to15.pocket_0" index="0" allow="pedestrian" speed="13.89" length="84.77" width="2.00" shape="4974.92,4405.78 4974.69,4321.01"/>
        <lane id="10to15.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="84.77" shape="4977.52,4405.77 4977.29,4321.01"/>
        <lane id="10to15.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="84.77" shape="4980.72,4405.76 4980.49,4321.00"/>
        <lane id="10to15.pocket_3" index="3" disallow="pedestrian" speed="13.89" length="84.77" shape="4983.92,4405.75 4983.69,4320.99"/>
        <lane id="10to15.pocket_4" index="4" disallow="pedestrian" speed="13.89" length="84.77" shape="4987.12,4405.75 4986.89,4320.98"/>
    </edge>
    <edge id="10to16" from="10" to="10to16.taper" priority="-1" shape="4993.28,6067.91 5107.04,6130.82 6480.55,6218.29 6499.95,6220.25">
        <lane id="10to16_0" index="0" allow="pedestrian" speed="13.89" length="1491.59" width="2.00" shape="5017.19,6076.33 5108.25,6126.69 6480.89,6214.10 6492.41,6215.27"/>
        <lane id="10to16_1" index="1" disallow="pedestrian" speed="13.89" length="1491.59" shape="5015.93,6078.61 5107.50,6129.25 6480.68,6216.70 6492.15,6217.85"/>
    </edge>
    <edge id="10to16.pocket" from="10to16.taper" to="16" priority="-1">
        <lane id="10to16.pocket_0" index="0" allow="pedestrian" speed="13.89" length="85.37" width="2.00" shape="6508.98,6210.51 6593.91,6219.09"/>
        <lane id="10to16.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="85.37" shape="6508.71,6213.09 6593.65,6221.68"/>
        <lane id="10to16.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="85.37" shape="6508.39,6216.28 6593.33,6224.86"/>
        <lane id="10to16.pocket_3" index="3" disallow="pedestrian" speed="13.89" length="85.37" shape="6508.07,6219.46 6593.00,6228.05"/>
    </edge>
    <edge id="10to17" from="10" to="10to17.taper" priority="-1" shape="4993.28,6067.91 5099.69,5993.24 6483.05,5652.76 6502.08,5648.48">
        <lane id="10to17_0" index="0" allow="pedestrian" speed="13.89" length="1542.29" width="2.00" shape="5011.33,6050.11 5097.92,5989.35 6482.09,5648.67 6493.35,5646.14"/>
        <lane id="10to17_1" index="1" disallow="pedestrian" speed="13.89" length="1542.29" shape="5012.83,6052.24 5099.02,5991.76 6482.68,5651.20 6493.92,5648.67"/>
    </edge>
    <edge id="10to17.pocket" from="10to17.taper" to="17" priority="-1">
        <lane id="10to17.pocket_0" index="0" allow="pedestrian" speed="13.89" length="87.05" width="2.00" shape="6508.26,5639.51 6593.20,5620.41"/>
        <lane id="10to17.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="87.05" shape="6508.83,5642.04 6593.77,5622.95"/>
        <lane id="10to17.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="87.05" shape="6509.53,5645.16 6594.47,5626.07"/>
    </edge>
    <edge id="10to9" from="10" to="10to9.taper" priority="-1" shape="4993.28,6067.91 4986.60,6197.74 5003.74,6308.31 5004.59,6327.79">
        <lane id="10to9_0" index="0" allow="pedestrian" speed="13.89" length="226.39" width="2.00" shape="4999.31,6094.82 4994.03,6197.36 5011.12,6307.58 5011.63,6319.48"/>
        <lane id="10to9_1" index="1" disallow="pedestrian" speed="13.89" length="226.39" shape="4996.71,6094.68 4991.42,6197.49 5008.52,6307.84 5009.04,6319.59"/>
        <lane id="10to9_2" index="2" disallow="pedestrian" speed="13.89" length="226.39" shape="4993.51,6094.52 4988.21,6197.66 5005.33,6308.15 5005.84,6319.73"/>
    </edge>
    <edge id="10to9.pocket" from="10to9.taper" to="9" priority="-1">
        <lane id="10to9.pocket_0" index="0" allow="pedestrian" speed="13.89" length="97.14" width="2.00" shape="5015.53,6335.32 5019.75,6432.37"/>
        <lane id="10to9.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="97.14" shape="5012.93,6335.43 5017.15,6432.49"/>
        <lane id="10to9.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="97.14" shape="5009.73,6335.57 5013.95,6432.63"/>
        <lane id="10to9.pocket_3" index="3" disallow="pedestrian" speed="13.89" length="97.14" shape="5006.54,6335.71 5010.76,6432.77"/>
    </edge>
    <edge id="11to10" from="11" to="11to10.taper" priority="-1" shape="3752.21,5941.14 3881.54,5954.35 4863.95,6054.70 4883.35,6056.68">
        <lane id="11to10_0" index="0" allow="pedestrian" speed="13.89" length="1113.41" width="2.00" shape="3768.50,5935.37 3882.29,5946.99 4864.70,6047.34 4876.14,6048.51"/>
        <lane id="11to10_1" index="1" disallow="pedestrian" speed="13.89" length="1113.41" shape="3768.24,5937.95 3882.03,5949.57 4864.44,6049.92 4875.88,6051.09"/>
        <lane id="11to10_2" index="2" disallow="pedestrian" speed="13.89" length="1113.41" shape="3767.91,5941.14 3881.70,5952.76 4864.11,6053.11 4875.55,6054.28"/>
    </edge>
    <edge id="11to10.pocket" from="11to10.taper" to="10" priority="-1">
        <lane id="11to10.pocket_0" index="0" allow="pedestrian" speed="13.89" length="82.11" width="2.00" shape="4892.71,6043.76 4974.39,6052.11"/>
        <lane id="11to10.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="82.11" shape="4892.45,6046.35 4974.13,6054.70"/>
        <lane id="11to10.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="82.11" shape="4892.12,6049.53 4973.80,6057.88"/>
        <lane id="11to10.pocket_3" index="3" disallow="pedestrian" speed="13.89" length="82.11" shape="4891.80,6052.72 4973.48,6061.06"/>
        <lane id="11to10.pocket_4" index="4" disallow="pedestrian" speed="13.89" length="82.11" shape="4891.47,6055.90 4973.15,6064.25"/>
    </edge>
    <edge id="11to12" from="11" to="11to12.taper" priority="-1" shape="3752.21,5941.14 3622.22,5942.46 1198.60,5921.04 1179.10,5920.89">
        <lane id="11to12_0" index="0" allow="pedestrian" speed="13.89" length="2547.54" width="2.00" shape="3734.53,5945.52 3622.22,5946.66 1198.56,5925.24 1187.07,5925.15"/>
        <lane id="11to12_1" index="1" disallow="pedestrian" speed="13.89" length="2547.54" shape="3734.51,5942.92 3622.22,5944.06 1198.59,5922.64 1187.09,5922.55"/>
    </edge>
    <edge id="11to12.pocket" from="11to12.taper" to="12" priority="-1">
        <lane id="11to12.pocket_0" index="0" allow="pedestrian" speed="13.89" length="85.67" width="2.00" shape="1171.04,5928.23 1085.38,5927.55"/>
        <lane id="11to12.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="85.67" shape="1171.06,5925.63 1085.40,5924.95"/>
        <lane id="11to12.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="85.67" shape="1171.09,5922.43 1085.42,5921.75"/>
    </edge>
    <edge id="11to14" from="11" to="11to14.taper" priority="-1" shape="3752.21,5941.14 3728.35,5813.35 3437.70,4421.01 3434.11,4401.84">
        <lane id="11to14_0" index="0" allow="pedestrian" speed="13.89" length="1545.16" width="2.00" shape="3744.65,5923.53 3724.23,5814.16 3433.58,4421.83 3431.45,4410.48"/>
        <lane id="11to14_1" index="1" disallow="pedestrian" speed="13.89" length="1545.16" shape="3747.21,5923.06 3726.78,5813.66 3436.13,4421.32 3434.01,4410.00"/>
    </edge>
    <edge id="11to14.pocket" from="11to14.taper" to="14" priority="-1">
        <lane id="11to14.pocket_0" index="0" allow="pedestrian" speed="13.89" length="80.57" width="2.00" shape="3425.36,4395.34 3410.51,4316.15"/>
        <lane id="11to14.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="80.57" shape="3427.92,4394.86 3413.06,4315.67"/>
        <lane id="11to14.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="80.57" shape="3431.06,4394.27 3416.21,4315.08"/>
    </edge>
    <edge id="11to4" from="11" to="11to4.taper" priority="-1" shape="3752.21,5941.14 3750.62,6071.14 3727.21,7981.68 3726.97,8001.18">
        <lane id="11to4_0" index="0" allow="pedestrian" speed="13.89" length="2034.08" width="2.00" shape="3756.19,5959.30 3754.82,6071.19 3731.41,7981.73 3731.27,7993.23"/>
        <lane id="11to4_1" index="1" disallow="pedestrian" speed="13.89" length="2034.08" shape="3753.59,5959.27 3752.22,6071.16 3728.81,7981.70 3728.67,7993.20"/>
    </edge>
    <edge id="11to4.pocket" from="11to4.taper" to="4" priority="-1">
        <lane id="11to4.pocket_0" index="0" allow="pedestrian" speed="13.89" length="86.30" width="2.00" shape="3734.27,8009.27 3733.22,8095.56"/>
        <lane id="11to4.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="86.30" shape="3731.67,8009.24 3730.62,8095.53"/>
        <lane id="11to4.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="86.30" shape="3728.47,8009.20 3727.42,8095.49"/>
    </edge>
    <edge id="12to11" from="12" to="12to11.taper" priority="-1" shape="1068.61,5920.02 1198.60,5921.04 3622.22,5942.46 3641.72,5942.26">
        <lane id="12to11_0" index="0" allow="pedestrian" speed="13.89" length="2548.33" width="2.00" shape="1085.47,5915.95 1198.64,5916.84 3622.22,5938.26 3633.68,5938.14"/>
        <lane id="12to11_1" index="1" disallow="pedestrian" speed="13.89" length="2548.33" shape="1085.45,5918.55 1198.61,5919.44 3622.22,5940.86 3633.70,5940.74"/>
    </edge>
    <edge id="12to11.pocket" from="12to11.taper" to="11" priority="-1">
        <lane id="12to11.pocket_0" index="0" allow="pedestrian" speed="13.89" length="84.78" width="2.00" shape="3649.61,5931.58 3734.38,5930.72"/>
        <lane id="12to11.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="84.78" shape="3649.64,5934.18 3734.41,5933.32"/>
        <lane id="12to11.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="84.78" shape="3649.67,5937.38 3734.44,5936.52"/>
        <lane id="12to11.pocket_3" index="3" disallow="pedestrian" speed="13.89" length="84.78" shape="3649.70,5940.58 3734.48,5939.72"/>
    </edge>
    <edge id="12to13" from="12" to="12to13.taper" priority="-1" shape="1068.61,5920.02 1045.54,5792.08 0.45,131.11 0.62,111.61">
        <lane id="12to13_0" index="0" allow="pedestrian" speed="13.89" length="5889.89" width="2.00" shape="1059.71,5912.37 1038.26,5793.41 -6.96,131.76 -6.85,119.54"/>
        <lane id="12to13_1" index="1" disallow="pedestrian" speed="13.89" length="5889.89" shape="1062.27,5911.91 1040.82,5792.94 -4.35,131.53 -4.25,119.57"/>
        <lane id="12to13_2" index="2" disallow="pedestrian" speed="13.89" length="5889.89" shape="1065.42,5911.34 1043.97,5792.37 -1.15,131.25 -1.05,119.60"/>
    </edge>
    <edge id="12to13.pocket" from="12to13.taper" to="13" priority="-1">
        <lane id="12to13.pocket_0" index="0" allow="pedestrian" speed="13.89" length="89.74" width="2.00" shape="-3.51,103.57 -2.70,13.83"/>
        <lane id="12to13.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="89.74" shape="-0.91,103.60 -0.10,13.86"/>
    </edge>
    <edge id="12to3" from="12" to="12to3.taper" priority="-1" shape="1068.61,5920.02 1087.37,6048.66 1512.62,9019.65 1516.61,9038.74">
        <lane id="12to3_0" index="0" allow="pedestrian" speed="13.89" length="3126.70" width="2.00" shape="1078.21,5934.58 1094.69,6047.60 1519.91,9018.37 1522.22,9029.39"/>
        <lane id="12to3_1" index="1" disallow="pedestrian" speed="13.89" length="3126.70" shape="1075.64,5934.95 1092.12,6047.97 1517.35,9018.82 1519.67,9029.93"/>
        <lane id="12to3_2" index="2" disallow="pedestrian" speed="13.89" length="3126.70" shape="1072.47,5935.42 1088.95,6048.43 1514.20,9019.37 1516.54,9030.58"/>
    </edge>
    <edge id="12to3.pocket" from="12to3.taper" to="3" priority="-1">
        <lane id="12to3.pocket_0" index="0" allow="pedestrian" speed="13.89" length="85.92" width="2.00" shape="1528.62,9044.40 1546.22,9128.50"/>
        <lane id="12to3.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="85.92" shape="1526.08,9044.93 1543.68,9129.03"/>
        <lane id="12to3.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="85.92" shape="1522.95,9045.59 1540.54,9129.68"/>
        <lane id="12to3.pocket_3" index="3" disallow="pedestrian" speed="13.89" length="85.92" shape="1519.81,9046.24 1537.41,9130.34"/>
    </edge>
    <edge id="13to12" from="13" to="13to12.taper" priority="-1" shape="1.61,1.11 0.45,131.11 1045.54,5792.08 1049.00,5811.27">
        <lane id="13to12_0" index="0" allow="pedestrian" speed="13.89" length="5884.51" width="2.00" shape="8.90,13.94 7.86,130.47 1052.82,5790.74 1054.86,5802.08"/>
        <lane id="13to12_1" index="1" disallow="pedestrian" speed="13.89" length="5884.51" shape="6.30,13.91 5.25,130.69 1050.26,5791.21 1052.30,5802.55"/>
        <lane id="13to12_2" index="2" disallow="pedestrian" speed="13.89" length="5884.51" shape="3.10,13.89 2.05,130.97 1047.11,5791.79 1049.16,5803.11"/>
    </edge>
    <edge id="13to12.pocket" from="13to12.taper" to="12" priority="-1">
        <lane id="13to12.pocket_0" index="0" allow="pedestrian" speed="13.89" length="93.40" width="2.00" shape="1060.85,5817.26 1077.43,5909.18"/>
        <lane id="13to12.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="93.40" shape="1058.29,5817.72 1074.87,5909.64"/>
        <lane id="13to12.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="93.40" shape="1055.14,5818.29 1071.72,5910.21"/>
        <lane id="13to12.pocket_3" index="3" disallow="pedestrian" speed="13.89" length="93.40" shape="1051.99,5818.86 1068.57,5910.77"/>
    </edge>
    <edge id="13to24" from="13" to="13to24.taper" priority="-1" shape="1.61,1.11 129.43,24.83 3440.86,1338.38 3459.03,1345.44">
        <lane id="13to24_0" index="0" allow="pedestrian" speed="13.89" length="3689.03" width="2.00" shape="17.56,-0.20 130.60,20.78 3442.39,1334.47 3453.09,1338.63"/>
        <lane id="13to24_1" index="1" disallow="pedestrian" speed="13.89" length="3689.03" shape="17.09,2.36 129.88,23.29 3441.44,1336.89 3452.15,1341.05"/>
    </edge>
    <edge id="13to24.pocket" from="13to24.taper" to="24" priority="-1">
        <lane id="13to24.pocket_0" index="0" allow="pedestrian" speed="13.89" length="88.80" width="2.00" shape="3469.17,1341.44 3551.93,1373.63"/>
        <lane id="13to24.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="88.80" shape="3468.23,1343.87 3550.99,1376.05"/>
        <lane id="13to24.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="88.80" shape="3467.07,1346.85 3549.83,1379.03"/>
    </edge>
    <edge id="14to11" from="14" to="14to11.taper" priority="-1" shape="3413.74,4293.24 3437.70,4421.01 3728.35,5813.35 3731.93,5832.52">
        <lane id="14to11_0" index="0" allow="pedestrian" speed="13.89" length="1541.93" width="2.00" shape="3421.91,4314.01 3441.82,4420.19 3732.47,5812.54 3734.59,5823.89"/>
        <lane id="14to11_1" index="1" disallow="pedestrian" speed="13.89" length="1541.93" shape="3419.35,4314.49 3439.27,4420.70 3729.92,5813.04 3732.03,5824.36"/>
    </edge>
    <edge id="14to11.pocket" from="14to11.taper" to="11" priority="-1">
        <lane id="14to11.pocket_0" index="0" allow="pedestrian" speed="13.89" length="83.80" width="2.00" shape="3743.82,5838.44 3759.20,5920.82"/>
        <lane id="14to11.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="83.80" shape="3741.26,5838.92 3756.64,5921.29"/>
        <lane id="14to11.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="83.80" shape="3738.12,5839.50 3753.50,5921.88"/>
        <lane id="14to11.pocket_3" index="3" disallow="pedestrian" speed="13.89" length="83.80" shape="3734.97,5840.09 3750.35,5922.47"/>
    </edge>
    <edge id="14to15" from="14" to="14to15.taper" priority="-1" shape="3413.74,4293.24 3543.73,4291.83 4858.44,4302.42 4877.94,4302.54">
        <lane id="14to15_0" index="0" allow="pedestrian" speed="13.89" length="1441.81" width="2.00" shape="3428.19,4288.88 3543.72,4287.63 4858.47,4298.22 4869.97,4298.29"/>
        <lane id="14to15_1" index="1" disallow="pedestrian" speed="13.89" length="1441.81" shape="3428.22,4291.48 3543.73,4290.23 4858.45,4300.82 4869.95,4300.89"/>
    </edge>
    <edge id="14to15.pocket" from="14to15.taper" to="15" priority="-1">
        <lane id="14to15.pocket_0" index="0" allow="pedestrian" speed="13.89" length="81.75" width="2.00" shape="4886.01,4291.99 4967.75,4292.51"/>
        <lane id="14to15.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="81.75" shape="4885.99,4294.59 4967.74,4295.11"/>
        <lane id="14to15.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="81.75" shape="4885.97,4297.79 4967.72,4298.31"/>
        <lane id="14to15.pocket_3" index="3" disallow="pedestrian" speed="13.89" length="81.75" shape="4885.95,4300.99 4967.70,4301.51"/>
    </edge>
    <edge id="14to23" from="14" to="14to23.taper" priority="-1" shape="3413.74,4293.24 3414.65,4163.24 3424.11,2816.47 3424.24,2796.97">
        <lane id="14to23_0" index="0" allow="pedestrian" speed="13.89" length="1476.96" width="2.00" shape="3409.62,4281.86 3410.45,4163.21 3419.91,2816.44 3419.99,2804.94"/>
        <lane id="14to23_1" index="1" disallow="pedestrian" speed="13.89" length="1476.96" shape="3412.22,4281.88 3413.05,4163.23 3422.51,2816.46 3422.59,2804.96"/>
    </edge>
    <edge id="14to23.pocket" from="14to23.taper" to="23" priority="-1">
        <lane id="14to23.pocket_0" index="0" allow="pedestrian" speed="13.89" length="88.14" width="2.00" shape="3416.90,2788.92 3417.52,2700.78"/>
        <lane id="14to23.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="88.14" shape="3419.50,2788.94 3420.12,2700.80"/>
        <lane id="14to23.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="88.14" shape="3422.70,2788.96 3423.32,2700.82"/>
    </edge>
    <edge id="15to10" from="15" to="15to10.taper" priority="-1" shape="4988.44,4303.24 4988.80,4433.24 4972.82,5939.53 4975.89,5958.78">
        <lane id="15to10_0" index="0" allow="pedestrian" speed="13.89" length="1629.42" width="2.00" shape="4995.89,4320.95 4996.20,4433.27 4980.23,5938.98 4981.94,5949.71"/>
        <lane id="15to10_1" index="1" disallow="pedestrian" speed="13.89" length="1629.42" shape="4993.29,4320.96 4993.60,4433.26 4977.62,5939.17 4979.37,5950.12"/>
        <lane id="15to10_2" index="2" disallow="pedestrian" speed="13.89" length="1629.42" shape="4990.09,4320.97 4990.40,4433.25 4974.42,5939.41 4976.21,5950.63"/>
    </edge>
    <edge id="15to10.pocket" from="15to10.taper" to="10" priority="-1">
        <lane id="15to10.pocket_0" index="0" allow="pedestrian" speed="13.89" length="78.96" width="2.00" shape="4990.78,5964.51 5003.20,6042.48"/>
        <lane id="15to10.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="78.96" shape="4988.21,5964.92 5000.63,6042.89"/>
        <lane id="15to10.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="78.96" shape="4985.05,5965.42 4997.47,6043.40"/>
        <lane id="15to10.pocket_3" index="3" disallow="pedestrian" speed="13.89" length="78.96" shape="4981.89,5965.92 4994.31,6043.90"/>
        <lane id="15to10.pocket_4" index="4" disallow="pedestrian" speed="13.89" length="78.96" shape="4978.73,5966.43 4991.15,6044.40"/>
    </edge>
    <edge id="15to14" from="15" to="15to14.taper" priority="-1" shape="4988.44,4303.24 4858.44,4302.42 3543.73,4291.83 3524.23,4292.04">
        <lane id="15to14_0" index="0" allow="pedestrian" speed="13.89" length="1435.45" width="2.00" shape="4967.66,4307.31 4858.41,4306.62 3543.74,4296.03 3532.27,4296.15"/>
        <lane id="15to14_1" index="1" disallow="pedestrian" speed="13.89" length="1435.45" shape="4967.68,4304.71 4858.43,4304.02 3543.73,4293.43 3532.25,4293.55"/>
    </edge>
    <edge id="15to14.pocket" from="15to14.taper" to="14" priority="-1">
        <lane id="15to14.pocket_0" index="0" allow="pedestrian" speed="13.89" length="88.00" width="2.00" shape="3516.31,4299.53 3428.31,4300.48"/>
        <lane id="15to14.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="88.00" shape="3516.28,4296.93 3428.29,4297.88"/>
        <lane id="15to14.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="88.00" shape="3516.25,4293.73 3428.25,4294.68"/>
    </edge>
    <edge id="15to19" from="15" to="15to19.taper" priority="-1" shape="4988.44,4303.24 5118.43,4304.93 6484.73,4322.68 6504.23,4322.94">
        <lane id="15to19_0" index="0" allow="pedestrian" speed="13.89" length="1494.97" width="2.00" shape="5009.33,4296.11 5118.53,4297.53 6484.83,4315.28 6504.18,4315.54"/>
        <lane id="15to19_1" index="1" disallow="pedestrian" speed="13.89" length="1494.97" shape="5009.30,4298.71 5118.49,4300.13 6484.79,4317.88 6504.14,4318.14"/>
        <lane id="15to19_2" index="2" disallow="pedestrian" speed="13.89" length="1494.97" shape="5009.26,4301.91 5118.45,4303.33 6484.75,4321.08 6504.10,4321.34"/>
    </edge>
    <edge id="15to19.pocket" from="15to19.taper" to="19" priority="-1">
        <lane id="15to19.pocket_0" index="0" allow="pedestrian" speed="13.89" length="96.03" width="2.00" shape="6504.48,4315.54 6600.50,4316.79"/>
        <lane id="15to19.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="96.03" shape="6504.44,4318.14 6600.46,4319.39"/>
        <lane id="15to19.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="96.03" shape="6504.40,4321.34 6600.42,4322.58"/>
    </edge>
    <edge id="15to22" from="15" to="15to22.taper" priority="-1" shape="4988.44,4303.24 4990.13,4173.25 5007.71,2816.46 5007.96,2796.96">
        <lane id="15to22_0" index="0" allow="pedestrian" speed="13.89" length="1480.86" width="2.00" shape="4981.27,4285.60 4982.73,4173.15 5000.31,2816.36 5000.46,2804.86"/>
        <lane id="15to22_1" index="1" disallow="pedestrian" speed="13.89" length="1480.86" shape="4983.87,4285.63 4985.33,4173.19 5002.91,2816.40 5003.06,2804.90"/>
        <lane id="15to22_2" index="2" disallow="pedestrian" speed="13.89" length="1480.86" shape="4987.07,4285.68 4988.53,4173.23 5006.11,2816.44 5006.26,2804.94"/>
    </edge>
    <edge id="15to22.pocket" from="15to22.taper" to="22" priority="-1">
        <lane id="15to22.pocket_0" index="0" allow="pedestrian" speed="13.89" length="84.73" width="2.00" shape="4997.46,2788.82 4998.56,2704.10"/>
        <lane id="15to22.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="84.73" shape="5000.06,2788.86 5001.16,2704.13"/>
        <lane id="15to22.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="84.73" shape="5003.26,2788.90 5004.36,2704.17"/>
        <lane id="15to22.pocket_3" index="3" disallow="pedestrian" speed="13.89" length="84.73" shape="5006.46,2788.94 5007.56,2704.21"/>
    </edge>
    <edge id="16to10" from="16" to="16to10.taper" priority="-1" shape="6609.89,6231.36 6480.55,6218.29 5107.04,6130.82 5089.97,6121.38">
        <lane id="16to10_0" index="0" allow="pedestrian" speed="13.89" length="1501.86" width="2.00" shape="6592.42,6233.82 6480.21,6222.48 5105.83,6134.95 5094.94,6128.93"/>
        <lane id="16to10_1" index="1" disallow="pedestrian" speed="13.89" length="1501.86" shape="6592.68,6231.23 6480.42,6219.88 5106.58,6132.39 5096.20,6126.65"/>
    </edge>
    <edge id="16to10.pocket" from="16to10.taper" to="10" priority="-1">
        <lane id="16to10.pocket_0" index="0" allow="pedestrian" speed="13.89" length="77.49" width="2.00" shape="5076.29,6129.58 5008.48,6092.09"/>
        <lane id="16to10.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="77.49" shape="5077.55,6127.31 5009.74,6089.81"/>
        <lane id="16to10.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="77.49" shape="5079.10,6124.51 5011.29,6087.01"/>
        <lane id="16to10.pocket_3" index="3" disallow="pedestrian" speed="13.89" length="77.49" shape="5080.65,6121.71 5012.84,6084.21"/>
        <lane id="16to10.pocket_4" index="4" disallow="pedestrian" speed="13.89" length="77.49" shape="5082.19,6118.91 5014.39,6081.41"/>
    </edge>
    <edge id="16to17" from="16" to="16to17.taper" priority="-1" shape="6609.89,6231.36 6609.89,6101.36 6615.95,5754.10 6615.04,5734.62">
        <lane id="16to17_0" index="0" allow="pedestrian" speed="13.89" length="470.49" width="2.00" shape="6605.69,6213.18 6605.69,6101.32 6611.75,5754.16 6611.22,5742.81"/>
        <lane id="16to17_1" index="1" disallow="pedestrian" speed="13.89" length="470.49" shape="6608.29,6213.18 6608.29,6101.35 6614.35,5754.12 6613.82,5742.69"/>
    </edge>
    <edge id="16to17.pocket" from="16to17.taper" to="17" priority="-1">
        <lane id="16to17.pocket_0" index="0" allow="pedestrian" speed="13.89" length="89.74" width="2.00" shape="6607.28,5726.97 6603.09,5637.33"/>
        <lane id="16to17.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="89.74" shape="6609.87,5726.85 6605.69,5637.21"/>
        <lane id="16to17.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="89.74" shape="6613.07,5726.70 6608.89,5637.06"/>
    </edge>
    <edge id="16to18" from="16" to="16to18.taper" priority="-1" shape="6609.89,6231.36 6739.89,6231.36 7874.73,6244.44 7894.13,6242.48">
        <lane id="16to18_0" index="0" allow="pedestrian" speed="13.89" length="1266.35" width="2.00" shape="6627.49,6223.96 6739.93,6223.96 7874.40,6237.04 7893.39,6235.12"/>
        <lane id="16to18_1" index="1" disallow="pedestrian" speed="13.89" length="1266.35" shape="6627.49,6226.56 6739.92,6226.56 7874.52,6239.64 7893.65,6237.70"/>
        <lane id="16to18_2" index="2" disallow="pedestrian" speed="13.89" length="1266.35" shape="6627.49,6229.76 6739.90,6229.76 7874.66,6242.84 7893.97,6240.89"/>
    </edge>
    <edge id="16to18.pocket" from="16to18.taper" to="18" priority="-1">
        <lane id="16to18.pocket_0" index="0" allow="pedestrian" speed="13.89" length="92.26" width="2.00" shape="7893.39,6235.12 7985.17,6225.83"/>
        <lane id="16to18.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="92.26" shape="7893.65,6237.70 7985.44,6228.42"/>
        <lane id="16to18.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="92.26" shape="7893.97,6240.89 7985.76,6231.60"/>
    </edge>
    <edge id="16to8" from="16" to="16to8.taper" priority="-1" shape="6609.89,6231.36 6609.89,6361.36 6647.38,7839.30 6641.76,7857.98">
        <lane id="16to8_0" index="0" allow="pedestrian" speed="13.89" length="1603.18" width="2.00" shape="6614.09,6248.96 6614.09,6361.31 6651.60,7839.87 6648.09,7851.53"/>
        <lane id="16to8_1" index="1" disallow="pedestrian" speed="13.89" length="1603.18" shape="6611.49,6248.96 6611.49,6361.34 6648.99,7839.52 6645.60,7850.78"/>
    </edge>
    <edge id="16to8.pocket" from="16to8.taper" to="8" priority="-1">
        <lane id="16to8.pocket_0" index="0" allow="pedestrian" speed="13.89" length="83.80" width="2.00" shape="6649.60,7868.70 6625.43,7948.94"/>
        <lane id="16to8.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="83.80" shape="6647.11,7867.95 6622.94,7948.19"/>
        <lane id="16to8.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="83.80" shape="6644.05,7867.02 6619.88,7947.26"/>
        <lane id="16to8.pocket_3" index="3" disallow="pedestrian" speed="13.89" length="83.80" shape="6640.98,7866.10 6616.81,7946.34"/>
    </edge>
    <edge id="17to10" from="17" to="17to10.taper" priority="-1" shape="6609.89,5624.24 6483.05,5652.76 5099.69,5993.24 5083.73,6004.44">
        <lane id="17to10_0" index="0" allow="pedestrian" speed="13.89" length="1549.56" width="2.00" shape="6595.74,5631.73 6484.01,5656.85 5101.46,5997.13 5092.69,6003.28"/>
        <lane id="17to10_1" index="1" disallow="pedestrian" speed="13.89" length="1549.56" shape="6595.17,5629.19 6483.42,5654.32 5100.36,5994.72 5091.20,6001.15"/>
    </edge>
    <edge id="17to10.pocket" from="17to10.taper" to="10" priority="-1">
        <lane id="17to10.pocket_0" index="0" allow="pedestrian" speed="13.89" length="77.49" width="2.00" shape="5085.11,6020.33 5021.67,6064.84"/>
        <lane id="17to10.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="77.49" shape="5083.61,6018.20 5020.18,6062.72"/>
        <lane id="17to10.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="77.49" shape="5081.78,6015.58 5018.34,6060.10"/>
        <lane id="17to10.pocket_3" index="3" disallow="pedestrian" speed="13.89" length="77.49" shape="5079.94,6012.96 5016.50,6057.48"/>
        <lane id="17to10.pocket_4" index="4" disallow="pedestrian" speed="13.89" length="77.49" shape="5078.10,6010.34 5014.67,6054.86"/>
    </edge>
    <edge id="17to16" from="17" to="17to16.taper" priority="-1" shape="6609.89,5624.24 6615.95,5754.10 6609.89,6101.36 6609.89,6120.86">
        <lane id="17to16_0" index="0" allow="pedestrian" speed="13.89" length="476.19" width="2.00" shape="6614.68,5636.79 6620.15,5754.04 6614.09,6101.40 6614.09,6112.86"/>
        <lane id="17to16_1" index="1" disallow="pedestrian" speed="13.89" length="476.19" shape="6612.08,5636.91 6617.55,5754.08 6611.49,6101.37 6611.49,6112.86"/>
    </edge>
    <edge id="17to16.pocket" from="17to16.taper" to="16" priority="-1">
        <lane id="17to16.pocket_0" index="0" allow="pedestrian" speed="13.89" length="84.32" width="2.00" shape="6620.49,6128.86 6620.49,6213.18"/>
        <lane id="17to16.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="84.32" shape="6617.89,6128.86 6617.89,6213.18"/>
        <lane id="17to16.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="84.32" shape="6614.69,6128.86 6614.69,6213.18"/>
        <lane id="17to16.pocket_3" index="3" disallow="pedestrian" speed="13.89" length="84.32" shape="6611.49,6128.86 6611.49,6213.18"/>
    </edge>
    <edge id="17to19" from="17" to="17to19.taper" priority="-1" shape="6609.89,5624.24 6610.37,5494.24 6614.24,4454.37 6614.31,4434.87">
        <lane id="17to19_0" index="0" allow="pedestrian" speed="13.89" length="1167.95" width="2.00" shape="6605.74,5610.80 6606.17,5494.22 6610.04,4454.35 6610.08,4442.85"/>
        <lane id="17to19_1" index="1" disallow="pedestrian" speed="13.89" length="1167.95" shape="6608.34,5610.81 6608.77,5494.23 6612.64,4454.36 6612.68,4442.86"/>
    </edge>
    <edge id="17to19.pocket" from="17to19.taper" to="19" priority="-1">
        <lane id="17to19.pocket_0" index="0" allow="pedestrian" speed="13.89" length="88.18" width="2.00" shape="6606.94,4426.84 6607.27,4338.66"/>
        <lane id="17to19.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="88.18" shape="6609.54,4426.85 6609.87,4338.67"/>
        <lane id="17to19.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="88.18" shape="6612.74,4426.86 6613.07,4338.69"/>
    </edge>
    <edge id="18to16" from="18" to="18to16.taper" priority="-1" shape="8004.07,6231.36 7874.73,6244.44 6739.89,6231.36 6720.39,6231.36">
        <lane id="18to16_0" index="0" allow="pedestrian" speed="13.89" length="1258.64" width="2.00" shape="7986.66,6240.56 7875.06,6251.84 6739.85,6238.76 6728.39,6238.76"/>
        <lane id="18to16_1" index="1" disallow="pedestrian" speed="13.89" length="1258.64" shape="7986.40,6237.97 7874.94,6249.24 6739.86,6236.16 6728.39,6236.16"/>
        <lane id="18to16_2" index="2" disallow="pedestrian" speed="13.89" length="1258.64" shape="7986.08,6234.79 7874.80,6246.04 6739.88,6232.96 6728.39,6232.96"/>
    </edge>
    <edge id="18to16.pocket" from="18to16.taper" to="16" priority="-1">
        <lane id="18to16.pocket_0" index="0" allow="pedestrian" speed="13.89" length="84.90" width="2.00" shape="6712.39,6241.96 6627.49,6241.96"/>
        <lane id="18to16.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="84.90" shape="6712.39,6239.36 6627.49,6239.36"/>
        <lane id="18to16.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="84.90" shape="6712.39,6236.16 6627.49,6236.16"/>
        <lane id="18to16.pocket_3" index="3" disallow="pedestrian" speed="13.89" length="84.90" shape="6712.39,6232.96 6627.49,6232.96"/>
    </edge>
    <edge id="18to20" from="18" to="18to20.taper" priority="-1" shape="8004.07,6231.36 7968.74,6106.26 6750.87,2772.01 6732.02,2767.02">
        <lane id="18to20_0" index="0" allow="pedestrian" speed="13.89" length="3668.42" width="2.00" shape="7992.16,6216.40 7961.69,6108.54 6745.24,2778.18 6737.86,2776.22"/>
        <lane id="18to20_1" index="1" disallow="pedestrian" speed="13.89" length="3668.42" shape="7994.66,6215.69 7964.17,6107.74 6747.22,2776.01 6738.52,2773.71"/>
        <lane id="18to20_2" index="2" disallow="pedestrian" speed="13.89" length="3668.42" shape="7997.74,6214.82 7967.22,6106.75 6749.65,2773.34 6739.34,2770.61"/>
    </edge>
    <edge id="18to20.pocket" from="18to20.taper" to="20" priority="-1">
        <lane id="18to20.pocket_0" index="0" allow="pedestrian" speed="13.89" length="87.96" width="2.00" shape="6721.57,2775.22 6636.55,2752.70"/>
        <lane id="18to20.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="87.96" shape="6722.24,2772.71 6637.21,2750.19"/>
        <lane id="18to20.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="87.96" shape="6723.06,2769.61 6638.03,2747.09"/>
        <lane id="18to20.pocket_3" index="3" disallow="pedestrian" speed="13.89" length="87.96" shape="6723.88,2766.52 6638.85,2744.00"/>
    </edge>
    <edge id="18to7" from="18" to="18to7.taper" priority="-1" shape="8004.07,6231.36 8007.71,6361.31 8053.62,8002.85 8054.17,8022.34">
        <lane id="18to7_0" index="0" allow="pedestrian" speed="13.89" length="1776.26" width="2.00" shape="8011.89,6246.41 8015.11,6361.10 8061.02,8002.64 8061.56,8021.98"/>
        <lane id="18to7_1" index="1" disallow="pedestrian" speed="13.89" length="1776.26" shape="8009.30,6246.49 8012.51,6361.18 8058.42,8002.72 8058.96,8022.06"/>
        <lane id="18to7_2" index="2" disallow="pedestrian" speed="13.89" length="1776.26" shape="8006.10,6246.58 8009.31,6361.27 8055.22,8002.81 8055.77,8022.15"/>
    </edge>
    <edge id="18to7.pocket" from="18to7.taper" to="7" priority="-1">
        <lane id="18to7.pocket_0" index="0" allow="pedestrian" speed="13.89" length="100.64" width="2.00" shape="8061.57,8022.28 8064.39,8122.89"/>
        <lane id="18to7.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="100.64" shape="8058.97,8022.36 8061.79,8122.96"/>
        <lane id="18to7.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="100.64" shape="8055.77,8022.44 8058.59,8123.05"/>
    </edge>
    <edge id="19to15" from="19" to="19to15.taper" priority="-1" shape="6614.72,4324.37 6484.73,4322.68 5118.43,4304.93 5098.93,4304.68">
        <lane id="19to15_0" index="0" allow="pedestrian" speed="13.89" length="1493.60" width="2.00" shape="6600.30,4331.58 6484.63,4330.08 5118.33,4312.33 5106.83,4312.18"/>
        <lane id="19to15_1" index="1" disallow="pedestrian" speed="13.89" length="1493.60" shape="6600.34,4328.98 6484.67,4327.48 5118.37,4309.73 5106.87,4309.58"/>
        <lane id="19to15_2" index="2" disallow="pedestrian" speed="13.89" length="1493.60" shape="6600.38,4325.78 6484.71,4324.28 5118.41,4306.53 5106.91,4306.38"/>
    </edge>
    <edge id="19to15.pocket" from="19to15.taper" to="15" priority="-1">
        <lane id="19to15.pocket_0" index="0" allow="pedestrian" speed="13.89" length="81.70" width="2.00" shape="5090.79,4315.17 5009.10,4314.11"/>
        <lane id="19to15.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="81.70" shape="5090.83,4312.58 5009.13,4311.51"/>
        <lane id="19to15.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="81.70" shape="5090.87,4309.38 5009.18,4308.31"/>
        <lane id="19to15.pocket_3" index="3" disallow="pedestrian" speed="13.89" length="81.70" shape="5090.91,4306.18 5009.22,4305.11"/>
    </edge>
    <edge id="19to17" from="19" to="19to17.taper" priority="-1" shape="6614.72,4324.37 6614.24,4454.37 6610.37,5494.24 6610.30,5513.74">
        <lane id="19to17_0" index="0" allow="pedestrian" speed="13.89" length="1167.06" width="2.00" shape="6618.87,4338.71 6618.44,4454.39 6614.57,5494.26 6614.53,5505.76"/>
        <lane id="19to17_1" index="1" disallow="pedestrian" speed="13.89" length="1167.06" shape="6616.27,4338.70 6615.84,4454.38 6611.97,5494.25 6611.93,5505.75"/>
    </edge>
    <edge id="19to17.pocket" from="19to17.taper" to="17" priority="-1">
        <lane id="19to17.pocket_0" index="0" allow="pedestrian" speed="13.89" length="89.07" width="2.00" shape="6617.67,5521.77 6617.34,5610.84"/>
        <lane id="19to17.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="89.07" shape="6615.07,5521.76 6614.74,5610.83"/>
        <lane id="19to17.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="89.07" shape="6611.87,5521.75 6611.54,5610.82"/>
    </edge>
    <edge id="19to20" from="19" to="19to20.taper" priority="-1" shape="6614.72,4324.37 6615.58,4194.37 6614.24,2868.27 6615.89,2848.84">
        <lane id="19to20_0" index="0" allow="pedestrian" speed="13.89" length="1453.40" width="2.00" shape="6610.62,4309.91 6611.38,4194.36 6610.04,2868.09 6611.03,2856.46"/>
        <lane id="19to20_1" index="1" disallow="pedestrian" speed="13.89" length="1453.40" shape="6613.22,4309.93 6613.98,4194.37 6612.64,2868.20 6613.62,2856.68"/>
    </edge>
    <edge id="19to20.pocket" from="19to20.taper" to="20" priority="-1">
        <lane id="19to20.pocket_0" index="0" allow="pedestrian" speed="13.89" length="83.81" width="2.00" shape="6606.00,2839.97 6613.06,2756.47"/>
        <lane id="19to20.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="83.81" shape="6608.59,2840.19 6615.65,2756.68"/>
        <lane id="19to20.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="83.81" shape="6611.78,2840.46 6618.84,2756.95"/>
        <lane id="19to20.pocket_3" index="3" disallow="pedestrian" speed="13.89" length="83.81" shape="6614.97,2840.73 6622.03,2757.22"/>
    </edge>
    <edge id="1to2" from="1" to="1to2.taper" priority="-1" shape="1851.93,13580.24 1980.22,13559.24 6492.07,12820.65 6511.31,12817.50">
        <lane id="1to2_0" index="0" allow="pedestrian" speed="13.89" length="4704.19" width="2.00" shape="1859.82,13571.45 1979.02,13551.94 6490.87,12813.35 6502.22,12811.49"/>
        <lane id="1to2_1" index="1" disallow="pedestrian" speed="13.89" length="4704.19" shape="1860.24,13574.02 1979.44,13554.50 6491.29,12815.91 6502.64,12814.06"/>
        <lane id="1to2_2" index="2" disallow="pedestrian" speed="13.89" length="4704.19" shape="1860.76,13577.17 1979.96,13557.66 6491.81,12819.07 6503.16,12817.21"/>
    </edge>
    <edge id="1to2.pocket" from="1to2.taper" to="2" priority="-1">
        <lane id="1to2.pocket_0" index="0" allow="pedestrian" speed="13.89" length="93.11" width="2.00" shape="6518.53,12812.06 6610.41,12797.02"/>
        <lane id="1to2.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="93.11" shape="6518.95,12814.63 6610.83,12799.59"/>
    </edge>
    <edge id="1to3" from="1" to="1to3.taper" priority="-1" shape="1851.93,13580.24 1842.78,13450.56 1548.39,9276.57 1547.02,9257.12">
        <lane id="1to3_0" index="0" allow="pedestrian" speed="13.89" length="4316.65" width="2.00" shape="1843.90,13571.57 1835.40,13451.08 1541.01,9277.09 1540.20,9265.62"/>
        <lane id="1to3_1" index="1" disallow="pedestrian" speed="13.89" length="4316.65" shape="1846.49,13571.39 1837.99,13450.90 1543.60,9276.91 1542.79,9265.44"/>
        <lane id="1to3_2" index="2" disallow="pedestrian" speed="13.89" length="4316.65" shape="1849.69,13571.17 1841.18,13450.67 1546.79,9276.68 1545.99,9265.21"/>
    </edge>
    <edge id="1to3.pocket" from="1to3.taper" to="3" priority="-1">
        <lane id="1to3.pocket_0" index="0" allow="pedestrian" speed="13.89" length="90.38" width="2.00" shape="1535.88,9249.89 1529.52,9159.73"/>
        <lane id="1to3.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="90.38" shape="1538.48,9249.70 1532.11,9159.55"/>
        <lane id="1to3.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="90.38" shape="1541.67,9249.48 1535.31,9159.33"/>
        <lane id="1to3.pocket_3" index="3" disallow="pedestrian" speed="13.89" length="90.38" shape="1544.86,9249.25 1538.50,9159.10"/>
    </edge>
    <edge id="20to18" from="20" to="20to18.taper" priority="-1" shape="6625.20,2738.73 6750.87,2772.01 7968.74,6106.26 7974.04,6125.02">
        <lane id="20to18_0" index="0" allow="pedestrian" speed="13.89" length="3681.80" width="2.00" shape="6641.15,2735.30 6756.50,2765.84 7975.79,6103.98 7978.99,6115.31"/>
        <lane id="20to18_1" index="1" disallow="pedestrian" speed="13.89" length="3681.80" shape="6640.49,2737.81 6754.52,2768.01 7973.31,6104.78 7976.48,6116.02"/>
        <lane id="20to18_2" index="2" disallow="pedestrian" speed="13.89" length="3681.80" shape="6639.67,2740.91 6752.09,2770.68 7970.26,6105.77 7973.40,6116.89"/>
    </edge>
    <edge id="20to18.pocket" from="20to18.taper" to="18" priority="-1">
        <lane id="20to18.pocket_0" index="0" allow="pedestrian" speed="13.89" length="84.86" width="2.00" shape="7986.42,6129.84 8009.48,6211.51"/>
        <lane id="20to18.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="84.86" shape="7983.91,6130.54 8006.98,6212.21"/>
        <lane id="20to18.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="84.86" shape="7980.83,6131.41 8003.90,6213.08"/>
        <lane id="20to18.pocket_3" index="3" disallow="pedestrian" speed="13.89" length="84.86" shape="7977.75,6132.28 8000.82,6213.95"/>
    </edge>
    <edge id="20to19" from="20" to="20to19.taper" priority="-1" shape="6625.20,2738.73 6614.24,2868.27 6615.58,4194.37 6615.45,4213.87">
        <lane id="20to19_0" index="0" allow="pedestrian" speed="13.89" length="1448.68" width="2.00" shape="6627.81,2757.71 6618.44,2868.45 6619.78,4194.38 6619.70,4205.90"/>
        <lane id="20to19_1" index="1" disallow="pedestrian" speed="13.89" length="1448.68" shape="6625.22,2757.49 6615.84,2868.34 6617.18,4194.37 6617.10,4205.88"/>
    </edge>
    <edge id="20to19.pocket" from="20to19.taper" to="19" priority="-1">
        <lane id="20to19.pocket_0" index="0" allow="pedestrian" speed="13.89" length="88.07" width="2.00" shape="6622.80,4221.92 6622.22,4309.99"/>
        <lane id="20to19.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="88.07" shape="6620.20,4221.90 6619.62,4309.97"/>
        <lane id="20to19.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="88.07" shape="6617.00,4221.88 6616.42,4309.95"/>
    </edge>
    <edge id="20to21" from="20" to="20to21.taper" priority="-1" shape="6625.20,2738.73 6591.19,2613.26 5155.58,2235.42 5136.80,2230.19">
        <lane id="20to21_0" index="0" allow="pedestrian" speed="13.89" length="1603.98" width="2.00" shape="6616.26,2721.78 6587.77,2616.70 5154.48,2239.47 5143.38,2236.38"/>
        <lane id="20to21_1" index="1" disallow="pedestrian" speed="13.89" length="1603.98" shape="6618.76,2721.10 6589.89,2614.57 5155.16,2236.96 5144.08,2233.88"/>
    </edge>
    <edge id="20to21.pocket" from="20to21.taper" to="21" priority="-1">
        <lane id="20to21.pocket_0" index="0" allow="pedestrian" speed="13.89" length="82.15" width="2.00" shape="5127.11,2235.17 5047.97,2213.14"/>
        <lane id="20to21.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="82.15" shape="5127.81,2232.67 5048.67,2210.63"/>
        <lane id="20to21.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="82.15" shape="5128.66,2229.59 5049.52,2207.55"/>
    </edge>
    <edge id="20to22" from="20" to="20to22.taper" priority="-1" shape="6625.20,2738.73 6495.73,2750.44 5139.33,2690.67 5119.84,2690.04">
        <lane id="20to22_0" index="0" allow="pedestrian" speed="13.89" length="1480.87" width="2.00" shape="6606.96,2744.60 6495.83,2754.65 5139.17,2694.87 5127.70,2694.50"/>
        <lane id="20to22_1" index="1" disallow="pedestrian" speed="13.89" length="1480.87" shape="6606.72,2742.01 6495.77,2752.04 5139.27,2692.27 5127.78,2691.90"/>
    </edge>
    <edge id="20to22.pocket" from="20to22.taper" to="22" priority="-1">
        <lane id="20to22.pocket_0" index="0" allow="pedestrian" speed="13.89" length="84.85" width="2.00" shape="5111.50,2700.38 5026.70,2697.63"/>
        <lane id="20to22.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="84.85" shape="5111.59,2697.78 5026.78,2695.04"/>
        <lane id="20to22.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="84.85" shape="5111.69,2694.58 5026.88,2691.84"/>
        <lane id="20to22.pocket_3" index="3" disallow="pedestrian" speed="13.89" length="84.85" shape="5111.79,2691.38 5026.99,2688.64"/>
    </edge>
    <edge id="21to20" from="21" to="21to20.taper" priority="-1" shape="5030.35,2200.55 5155.58,2235.42 6591.19,2613.26 6596.29,2632.08">
        <lane id="21to20_0" index="0" allow="pedestrian" speed="13.89" length="1608.96" width="2.00" shape="5051.08,2201.96 5156.68,2231.37 6594.61,2609.82 6598.25,2623.26"/>
        <lane id="21to20_1" index="1" disallow="pedestrian" speed="13.89" length="1608.96" shape="5050.38,2204.47 5156.00,2233.88 6592.49,2611.95 6595.74,2623.94"/>
    </edge>
    <edge id="21to20.pocket" from="21to20.taper" to="20" priority="-1">
        <lane id="21to20.pocket_0" index="0" allow="pedestrian" speed="13.89" length="83.80" width="2.00" shape="6608.61,2637.03 6630.54,2717.91"/>
        <lane id="21to20.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="83.80" shape="6606.10,2637.71 6628.03,2718.59"/>
        <lane id="21to20.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="83.80" shape="6603.02,2638.55 6624.94,2719.43"/>
        <lane id="21to20.pocket_3" index="3" disallow="pedestrian" speed="13.89" length="83.80" shape="6599.93,2639.38 6621.85,2720.27"/>
    </edge>
    <edge id="21to22" from="21" to="21to22.taper" priority="-1" shape="5030.35,2200.55 5017.76,2329.94 5015.00,2556.59 5014.16,2576.07">
        <lane id="21to22_0" index="0" allow="pedestrian" speed="13.89" length="352.56" width="2.00" shape="5033.03,2216.33 5021.96,2330.17 5019.20,2556.71 5018.70,2568.26"/>
        <lane id="21to22_1" index="1" disallow="pedestrian" speed="13.89" length="352.56" shape="5030.45,2216.08 5019.36,2330.03 5016.60,2556.63 5016.10,2568.15"/>
    </edge>
    <edge id="21to22.pocket" from="21to22.taper" to="22" priority="-1">
        <lane id="21to22.pocket_0" index="0" allow="pedestrian" speed="13.89" length="85.12" width="2.00" shape="5024.40,2584.52 5020.73,2669.56"/>
        <lane id="21to22.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="85.12" shape="5021.81,2584.41 5018.13,2669.45"/>
        <lane id="21to22.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="85.12" shape="5018.61,2584.27 5014.94,2669.31"/>
        <lane id="21to22.pocket_3" index="3" disallow="pedestrian" speed="13.89" length="85.12" shape="5015.41,2584.13 5011.74,2669.17"/>
    </edge>
    <edge id="21to24" from="21" to="21to24.taper" priority="-1" shape="5030.35,2200.55 4916.69,2137.45 3682.11,1435.29 3664.09,1427.82">
        <lane id="21to24_0" index="0" allow="pedestrian" speed="13.89" length="1548.57" width="2.00" shape="5017.03,2197.96 4914.63,2141.11 3680.26,1439.07 3669.87,1434.76"/>
        <lane id="21to24_1" index="1" disallow="pedestrian" speed="13.89" length="1548.57" shape="5018.30,2195.69 4915.91,2138.84 3681.41,1436.73 3670.87,1432.36"/>
    </edge>
    <edge id="21to24.pocket" from="21to24.taper" to="24" priority="-1">
        <lane id="21to24.pocket_0" index="0" allow="pedestrian" speed="13.89" length="89.74" width="2.00" shape="3653.87,1431.59 3570.97,1397.21"/>
        <lane id="21to24.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="89.74" shape="3654.86,1429.19 3571.97,1394.81"/>
        <lane id="21to24.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="89.74" shape="3656.09,1426.23 3573.19,1391.86"/>
    </edge>
    <edge id="22to15" from="22" to="22to15.taper" priority="-1" shape="5009.39,2686.47 5007.71,2816.46 4990.13,4173.25 4989.87,4192.75">
        <lane id="22to15_0" index="0" allow="pedestrian" speed="13.89" length="1480.64" width="2.00" shape="5016.56,2704.33 5015.11,2816.56 4997.53,4173.35 4997.38,4184.85"/>
        <lane id="22to15_1" index="1" disallow="pedestrian" speed="13.89" length="1480.64" shape="5013.96,2704.30 5012.51,2816.52 4994.93,4173.31 4994.78,4184.81"/>
        <lane id="22to15_2" index="2" disallow="pedestrian" speed="13.89" length="1480.64" shape="5010.76,2704.25 5009.31,2816.48 4991.73,4173.27 4991.58,4184.77"/>
    </edge>
    <edge id="22to15.pocket" from="22to15.taper" to="15" priority="-1">
        <lane id="22to15.pocket_0" index="0" allow="pedestrian" speed="13.89" length="84.95" width="2.00" shape="5003.57,4200.93 5002.47,4285.88"/>
        <lane id="22to15.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="84.95" shape="5000.97,4200.90 4999.87,4285.84"/>
        <lane id="22to15.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="84.95" shape="4997.77,4200.85 4996.67,4285.80"/>
        <lane id="22to15.pocket_3" index="3" disallow="pedestrian" speed="13.89" length="84.95" shape="4994.57,4200.81 4993.47,4285.76"/>
        <lane id="22to15.pocket_4" index="4" disallow="pedestrian" speed="13.89" length="84.95" shape="4991.37,4200.77 4990.27,4285.72"/>
    </edge>
    <edge id="22to20" from="22" to="22to20.taper" priority="-1" shape="5009.39,2686.47 5139.33,2690.67 6495.73,2750.44 6515.15,2748.68">
        <lane id="22to20_0" index="0" allow="pedestrian" speed="13.89" length="1481.21" width="2.00" shape="5027.17,2682.84 5139.49,2686.47 6495.63,2746.23 6506.80,2745.22"/>
        <lane id="22to20_1" index="1" disallow="pedestrian" speed="13.89" length="1481.21" shape="5027.09,2685.44 5139.39,2689.07 6495.69,2748.84 6507.04,2747.81"/>
    </edge>
    <edge id="22to20.pocket" from="22to20.taper" to="20" priority="-1">
        <lane id="22to20.pocket_0" index="0" allow="pedestrian" speed="13.89" length="83.80" width="2.00" shape="6522.16,2737.40 6605.63,2729.86"/>
        <lane id="22to20.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="83.80" shape="6522.40,2739.99 6605.86,2732.45"/>
        <lane id="22to20.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="83.80" shape="6522.69,2743.18 6606.15,2735.63"/>
        <lane id="22to20.pocket_3" index="3" disallow="pedestrian" speed="13.89" length="83.80" shape="6522.97,2746.37 6606.44,2738.82"/>
    </edge>
    <edge id="22to21" from="22" to="22to21.taper" priority="-1" shape="5009.39,2686.47 5015.00,2556.59 5017.76,2329.94 5019.65,2310.53">
        <lane id="22to21_0" index="0" allow="pedestrian" speed="13.89" length="350.94" width="2.00" shape="5005.94,2668.92 5010.80,2556.47 5013.56,2329.71 5014.69,2318.09"/>
        <lane id="22to21_1" index="1" disallow="pedestrian" speed="13.89" length="350.94" shape="5008.54,2669.03 5013.40,2556.55 5016.16,2329.85 5017.28,2318.34"/>
    </edge>
    <edge id="22to21.pocket" from="22to21.taper" to="21" priority="-1">
        <lane id="22to21.pocket_0" index="0" allow="pedestrian" speed="13.89" length="87.05" width="2.00" shape="5013.06,2301.85 5021.49,2215.21"/>
        <lane id="22to21.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="87.05" shape="5015.65,2302.10 5024.08,2215.46"/>
        <lane id="22to21.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="87.05" shape="5018.83,2302.41 5027.26,2215.77"/>
    </edge>
    <edge id="22to23" from="22" to="22to23.taper" priority="-1" shape="5009.39,2686.47 4879.39,2686.47 3555.02,2686.47 3535.52,2686.47">
        <lane id="22to23_0" index="0" allow="pedestrian" speed="13.89" length="1448.20" width="2.00" shape="4991.72,2690.67 4879.39,2690.67 3555.02,2690.67 3543.52,2690.67"/>
        <lane id="22to23_1" index="1" disallow="pedestrian" speed="13.89" length="1448.20" shape="4991.72,2688.07 4879.39,2688.07 3555.02,2688.07 3543.52,2688.07"/>
    </edge>
    <edge id="22to23.pocket" from="22to23.taper" to="23" priority="-1">
        <lane id="22to23.pocket_0" index="0" allow="pedestrian" speed="13.89" length="87.51" width="2.00" shape="3527.52,2693.87 3440.01,2693.87"/>
        <lane id="22to23.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="87.51" shape="3527.52,2691.27 3440.01,2691.27"/>
        <lane id="22to23.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="87.51" shape="3527.52,2688.07 3440.01,2688.07"/>
    </edge>
    <edge id="23to14" from="23" to="23to14.taper" priority="-1" shape="3425.02,2686.47 3424.11,2816.47 3414.65,4163.24 3414.51,4182.74">
        <lane id="23to14_0" index="0" allow="pedestrian" speed="13.89" length="1473.94" width="2.00" shape="3429.12,2700.86 3428.31,2816.50 3418.85,4163.27 3418.77,4174.77"/>
        <lane id="23to14_1" index="1" disallow="pedestrian" speed="13.89" length="1473.94" shape="3426.52,2700.84 3425.71,2816.48 3416.25,4163.25 3416.17,4174.75"/>
    </edge>
    <edge id="23to14.pocket" from="23to14.taper" to="14" priority="-1">
        <lane id="23to14.pocket_0" index="0" allow="pedestrian" speed="13.89" length="91.15" width="2.00" shape="3421.85,4190.79 3421.22,4281.94"/>
        <lane id="23to14.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="91.15" shape="3419.25,4190.77 3418.62,4281.92"/>
        <lane id="23to14.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="91.15" shape="3416.05,4190.75 3415.42,4281.90"/>
    </edge>
    <edge id="23to22" from="23" to="23to22.taper" priority="-1" shape="3425.02,2686.47 3555.02,2686.47 4879.39,2686.47 4898.89,2686.47">
        <lane id="23to22_0" index="0" allow="pedestrian" speed="13.89" length="1450.88" width="2.00" shape="3440.01,2682.27 3555.02,2682.27 4879.39,2682.27 4890.89,2682.27"/>
        <lane id="23to22_1" index="1" disallow="pedestrian" speed="13.89" length="1450.88" shape="3440.01,2684.87 3555.02,2684.87 4879.39,2684.87 4890.89,2684.87"/>
    </edge>
    <edge id="23to22.pocket" from="23to22.taper" to="22" priority="-1">
        <lane id="23to22.pocket_0" index="0" allow="pedestrian" speed="13.89" length="84.83" width="2.00" shape="4906.89,2675.87 4991.72,2675.87"/>
        <lane id="23to22.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="84.83" shape="4906.89,2678.47 4991.72,2678.47"/>
        <lane id="23to22.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="84.83" shape="4906.89,2681.67 4991.72,2681.67"/>
        <lane id="23to22.pocket_3" index="3" disallow="pedestrian" speed="13.89" length="84.83" shape="4906.89,2684.87 4991.72,2684.87"/>
    </edge>
    <edge id="23to24" from="23" to="23to24.taper" priority="-1" shape="3425.02,2686.47 3438.63,2557.18 3533.83,1512.40 3538.06,1493.36">
        <lane id="23to24_0" index="0" allow="pedestrian" speed="13.89" length="1178.83" width="2.00" shape="3422.11,2673.98 3434.45,2556.77 3529.67,1511.75 3532.22,1500.26"/>
        <lane id="23to24_1" index="1" disallow="pedestrian" speed="13.89" length="1178.83" shape="3424.70,2674.26 3437.04,2557.02 3532.25,1512.15 3534.76,1500.82"/>
    </edge>
    <edge id="23to24.pocket" from="23to24.taper" to="24" priority="-1">
        <lane id="23to24.pocket_0" index="0" allow="pedestrian" speed="13.89" length="87.05" width="2.00" shape="3532.57,1483.95 3551.45,1398.96"/>
        <lane id="23to24.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="87.05" shape="3535.11,1484.51 3553.98,1399.53"/>
        <lane id="23to24.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="87.05" shape="3538.23,1485.20 3557.11,1400.22"/>
    </edge>
    <edge id="24to13" from="24" to="24to13.taper" priority="-1" shape="3562.02,1385.49 3440.86,1338.38 129.43,24.83 110.26,21.28">
        <lane id="24to13_0" index="0" allow="pedestrian" speed="13.89" length="3697.54" width="2.00" shape="3547.73,1384.44 3439.32,1342.29 128.26,28.89 109.64,25.44"/>
        <lane id="24to13_1" index="1" disallow="pedestrian" speed="13.89" length="3697.54" shape="3548.67,1382.02 3440.28,1339.87 128.99,26.37 110.12,22.88"/>
    </edge>
    <edge id="24to13.pocket" from="24to13.taper" to="13" priority="-1">
        <lane id="24to13.pocket_0" index="0" allow="pedestrian" speed="13.89" length="94.91" width="2.00" shape="109.35,25.38 16.03,8.06"/>
        <lane id="24to13.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="94.91" shape="109.82,22.83 16.51,5.50"/>
    </edge>
    <edge id="24to21" from="24" to="24to21.taper" priority="-1" shape="3562.02,1385.49 3682.11,1435.29 4916.69,2137.45 4933.73,2146.92">
        <lane id="24to21_0" index="0" allow="pedestrian" speed="13.89" length="1549.36" width="2.00" shape="3575.42,1386.50 3683.96,1431.51 4918.75,2133.79 4928.78,2139.36"/>
        <lane id="24to21_1" index="1" disallow="pedestrian" speed="13.89" length="1549.36" shape="3574.42,1388.90 3682.81,1433.85 4917.47,2136.06 4927.51,2141.63"/>
    </edge>
    <edge id="24to21.pocket" from="24to21.taper" to="21" priority="-1">
        <lane id="24to21.pocket_0" index="0" allow="pedestrian" speed="13.89" length="89.61" width="2.00" shape="4944.32,2144.33 5022.66,2187.82"/>
        <lane id="24to21.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="89.61" shape="4943.05,2146.61 5021.40,2190.09"/>
        <lane id="24to21.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="89.61" shape="4941.50,2149.40 5019.85,2192.89"/>
    </edge>
    <edge id="24to23" from="24" to="24to23.taper" priority="-1" shape="3562.02,1385.49 3533.83,1512.40 3438.63,2557.18 3436.59,2576.58">
        <lane id="24to23_0" index="0" allow="pedestrian" speed="13.89" length="1174.84" width="2.00" shape="3562.77,1401.48 3537.99,1513.05 3442.81,2557.59 3441.60,2569.06"/>
        <lane id="24to23_1" index="1" disallow="pedestrian" speed="13.89" length="1174.84" shape="3560.23,1400.92 3535.41,1512.65 3440.22,2557.34 3439.02,2568.79"/>
    </edge>
    <edge id="24to23.pocket" from="24to23.taper" to="23" priority="-1">
        <lane id="24to23.pocket_0" index="0" allow="pedestrian" speed="13.89" length="90.38" width="2.00" shape="3443.11,2585.31 3433.65,2675.20"/>
        <lane id="24to23.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="90.38" shape="3440.53,2585.04 3431.06,2674.93"/>
        <lane id="24to23.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="90.38" shape="3437.34,2584.70 3427.88,2674.59"/>
    </edge>
    <edge id="2to1" from="2" to="2to1.taper" priority="-1" shape="6620.36,12799.65 6492.07,12820.65 1980.22,13559.24 1960.98,13562.39">
        <lane id="2to1_0" index="0" allow="pedestrian" speed="13.89" length="4712.01" width="2.00" shape="6612.29,12808.47 6493.27,12827.95 1981.42,13566.54 1962.18,13569.69"/>
        <lane id="2to1_1" index="1" disallow="pedestrian" speed="13.89" length="4712.01" shape="6611.87,12805.90 6492.85,12825.39 1981.00,13563.98 1961.76,13567.13"/>
        <lane id="2to1_2" index="2" disallow="pedestrian" speed="13.89" length="4712.01" shape="6611.35,12802.75 6492.33,12822.23 1980.48,13560.82 1961.24,13563.97"/>
    </edge>
    <edge id="2to1.pocket" from="2to1.taper" to="1" priority="-1">
        <lane id="2to1.pocket_0" index="0" allow="pedestrian" speed="13.89" length="101.29" width="2.00" shape="1962.18,13569.69 1862.21,13586.06"/>
        <lane id="2to1.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="101.29" shape="1961.76,13567.13 1861.79,13583.49"/>
        <lane id="2to1.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="101.29" shape="1961.24,13563.97 1861.28,13580.33"/>
    </edge>
    <edge id="2to6" from="2" to="2to6.taper" priority="-1" shape="6620.36,12799.65 6618.35,12669.66 6590.95,10903.66 6590.65,10884.16">
        <lane id="2to6_0" index="0" allow="pedestrian" speed="13.89" length="1898.33" width="2.00" shape="6616.02,12790.32 6614.15,12669.73 6586.75,10903.73 6586.57,10892.22"/>
        <lane id="2to6_1" index="1" disallow="pedestrian" speed="13.89" length="1898.33" shape="6618.61,12790.28 6616.75,12669.68 6589.35,10903.68 6589.17,10892.18"/>
    </edge>
    <edge id="2to6.pocket" from="2to6.taper" to="6" priority="-1">
        <lane id="2to6.pocket_0" index="0" allow="pedestrian" speed="13.89" length="87.85" width="2.00" shape="6583.13,10876.28 6581.76,10788.44"/>
        <lane id="2to6.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="87.85" shape="6585.73,10876.24 6584.36,10788.40"/>
        <lane id="2to6.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="87.85" shape="6588.93,10876.19 6587.56,10788.35"/>
    </edge>
    <edge id="3to1" from="3" to="3to1.taper" priority="-1" shape="1539.24,9146.89 1548.39,9276.57 1842.78,13450.56 1844.15,13470.01">
        <lane id="3to1_0" index="0" allow="pedestrian" speed="13.89" length="4321.73" width="2.00" shape="1547.48,9158.47 1555.77,9276.05 1850.16,13450.04 1851.53,13469.49"/>
        <lane id="3to1_1" index="1" disallow="pedestrian" speed="13.89" length="4321.73" shape="1544.88,9158.65 1553.18,9276.23 1847.57,13450.22 1848.94,13469.67"/>
        <lane id="3to1_2" index="2" disallow="pedestrian" speed="13.89" length="4321.73" shape="1541.69,9158.88 1549.99,9276.46 1844.38,13450.45 1845.75,13469.90"/>
    </edge>
    <edge id="3to1.pocket" from="3to1.taper" to="1" priority="-1">
        <lane id="3to1.pocket_0" index="0" allow="pedestrian" speed="13.89" length="101.30" width="2.00" shape="1851.53,13469.49 1858.66,13570.53"/>
        <lane id="3to1.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="101.30" shape="1848.94,13469.67 1856.07,13570.72"/>
        <lane id="3to1.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="101.30" shape="1845.75,13469.90 1852.88,13570.94"/>
    </edge>
    <edge id="3to12" from="3" to="3to12.taper" priority="-1" shape="1539.24,9146.89 1512.62,9019.65 1087.37,6048.66 1084.55,6029.36">
        <lane id="3to12_0" index="0" allow="pedestrian" speed="13.89" length="3126.48" width="2.00" shape="1528.60,9132.18 1505.33,9020.93 1080.04,6049.71 1078.38,6038.34"/>
        <lane id="3to12_1" index="1" disallow="pedestrian" speed="13.89" length="3126.48" shape="1531.15,9131.65 1507.89,9020.48 1082.62,6049.34 1080.96,6037.97"/>
        <lane id="3to12_2" index="2" disallow="pedestrian" speed="13.89" length="3126.48" shape="1534.28,9130.99 1511.04,9019.93 1085.79,6048.89 1084.12,6037.51"/>
    </edge>
    <edge id="3to12.pocket" from="3to12.taper" to="12" priority="-1">
        <lane id="3to12.pocket_0" index="0" allow="pedestrian" speed="13.89" length="86.70" width="2.00" shape="1072.91,6022.97 1060.40,5937.18"/>
        <lane id="3to12.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="86.70" shape="1075.48,6022.60 1062.97,5936.80"/>
        <lane id="3to12.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="86.70" shape="1078.65,6022.14 1066.14,5936.34"/>
        <lane id="3to12.pocket_3" index="3" disallow="pedestrian" speed="13.89" length="86.70" shape="1081.81,6021.68 1069.30,5935.88"/>
    </edge>
    <edge id="3to4" from="3" to="3to4.taper" priority="-1" shape="1539.24,9146.89 1659.93,9098.58 3608.12,8167.30 3625.75,8158.96">
        <lane id="3to4_0" index="0" allow="pedestrian" speed="13.89" length="2281.30" width="2.00" shape="1554.37,9132.86 1656.96,9091.80 3604.93,8160.62 3615.35,8155.69"/>
        <lane id="3to4_1" index="1" disallow="pedestrian" speed="13.89" length="2281.30" shape="1555.34,9135.28 1658.00,9094.18 3606.05,8162.97 3616.46,8158.04"/>
        <lane id="3to4_2" index="2" disallow="pedestrian" speed="13.89" length="2281.30" shape="1556.53,9138.25 1659.29,9097.11 3607.43,8165.86 3617.83,8160.94"/>
    </edge>
    <edge id="3to4.pocket" from="3to4.taper" to="4" priority="-1">
        <lane id="3to4.pocket_0" index="0" allow="pedestrian" speed="13.89" length="87.65" width="2.00" shape="3628.44,8145.96 3707.66,8108.45"/>
        <lane id="3to4.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="87.65" shape="3629.56,8148.31 3708.77,8110.80"/>
        <lane id="3to4.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="87.65" shape="3630.93,8151.20 3710.14,8113.69"/>
        <lane id="3to4.pocket_3" index="3" disallow="pedestrian" speed="13.89" length="87.65" shape="3632.30,8154.09 3711.51,8116.58"/>
    </edge>
    <edge id="4to11" from="4" to="4to11.taper" priority="-1" shape="3725.62,8111.67 3727.21,7981.68 3750.62,6071.14 3750.86,6051.64">
        <lane id="4to11_0" index="0" allow="pedestrian" speed="13.89" length="2035.98" width="2.00" shape="3721.62,8095.42 3723.01,7981.63 3746.42,6071.09 3746.56,6059.59"/>
        <lane id="4to11_1" index="1" disallow="pedestrian" speed="13.89" length="2035.98" shape="3724.22,8095.45 3725.61,7981.66 3749.02,6071.12 3749.16,6059.62"/>
    </edge>
    <edge id="4to11.pocket" from="4to11.taper" to="11" priority="-1">
        <lane id="4to11.pocket_0" index="0" allow="pedestrian" speed="13.89" length="84.39" width="2.00" shape="3740.36,6043.51 3741.39,5959.12"/>
        <lane id="4to11.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="84.39" shape="3742.96,6043.54 3743.99,5959.15"/>
        <lane id="4to11.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="84.39" shape="3746.16,6043.58 3747.19,5959.19"/>
        <lane id="4to11.pocket_3" index="3" disallow="pedestrian" speed="13.89" length="84.39" shape="3749.36,6043.62 3750.39,5959.23"/>
    </edge>
    <edge id="4to3" from="4" to="4to3.taper" priority="-1" shape="3725.62,8111.67 3608.12,8167.30 1659.93,9098.58 1641.83,9105.83">
        <lane id="4to3_0" index="0" allow="pedestrian" speed="13.89" length="2294.11" width="2.00" shape="3715.36,8124.71 3611.30,8173.98 1662.90,9105.36 1644.72,9112.64"/>
        <lane id="4to3_1" index="1" disallow="pedestrian" speed="13.89" length="2294.11" shape="3714.25,8122.36 3610.18,8171.63 1661.86,9102.98 1643.75,9110.23"/>
        <lane id="4to3_2" index="2" disallow="pedestrian" speed="13.89" length="2294.11" shape="3712.88,8119.47 3608.81,8168.74 1660.57,9100.05 1642.56,9107.26"/>
    </edge>
    <edge id="4to3.pocket" from="4to3.taper" to="3" priority="-1">
        <lane id="4to3.pocket_0" index="0" allow="pedestrian" speed="13.89" length="91.09" width="2.00" shape="1644.44,9112.76 1559.87,9146.60"/>
        <lane id="4to3.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="91.09" shape="1643.47,9110.34 1558.90,9144.19"/>
        <lane id="4to3.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="91.09" shape="1642.29,9107.37 1557.72,9141.22"/>
    </edge>
    <edge id="4to5" from="4" to="4to5.taper" priority="-1" shape="3725.62,8111.67 3855.54,8116.04 4852.87,8149.56 4872.36,8150.21">
        <lane id="4to5_0" index="0" allow="pedestrian" speed="13.89" length="1133.18" width="2.00" shape="3739.91,8104.75 3855.79,8108.64 4853.12,8142.16 4872.46,8142.81"/>
        <lane id="4to5_1" index="1" disallow="pedestrian" speed="13.89" length="1133.18" shape="3739.83,8107.35 3855.70,8111.24 4853.03,8144.76 4872.37,8145.41"/>
        <lane id="4to5_2" index="2" disallow="pedestrian" speed="13.89" length="1133.18" shape="3739.72,8110.54 3855.59,8114.44 4852.92,8147.96 4872.26,8148.61"/>
    </edge>
    <edge id="4to5.pocket" from="4to5.taper" to="5" priority="-1">
        <lane id="4to5.pocket_0" index="0" allow="pedestrian" speed="13.89" length="95.80" width="2.00" shape="4872.76,8142.82 4968.50,8146.04"/>
        <lane id="4to5.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="95.80" shape="4872.67,8145.42 4968.42,8148.63"/>
        <lane id="4to5.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="95.80" shape="4872.56,8148.62 4968.31,8151.83"/>
    </edge>
    <edge id="5to4" from="5" to="5to4.taper" priority="-1" shape="4982.80,8153.92 4852.87,8149.56 3855.54,8116.04 3836.05,8115.38">
        <lane id="5to4_0" index="0" allow="pedestrian" speed="13.89" length="1124.85" width="2.00" shape="4968.01,8160.83 4852.62,8156.96 3855.29,8123.44 3843.80,8123.05"/>
        <lane id="5to4_1" index="1" disallow="pedestrian" speed="13.89" length="1124.85" shape="4968.09,8158.23 4852.71,8154.36 3855.38,8120.84 3843.88,8120.45"/>
        <lane id="5to4_2" index="2" disallow="pedestrian" speed="13.89" length="1124.85" shape="4968.20,8155.03 4852.82,8151.16 3855.49,8117.64 3843.99,8117.25"/>
    </edge>
    <edge id="5to4.pocket" from="5to4.taper" to="4" priority="-1">
        <lane id="5to4.pocket_0" index="0" allow="pedestrian" speed="13.89" length="88.44" width="2.00" shape="3827.70,8125.71 3739.31,8122.74"/>
        <lane id="5to4.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="88.44" shape="3827.79,8123.11 3739.40,8120.14"/>
        <lane id="5to4.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="88.44" shape="3827.89,8119.91 3739.50,8116.94"/>
        <lane id="5to4.pocket_3" index="3" disallow="pedestrian" speed="13.89" length="88.44" shape="3828.00,8116.71 3739.61,8113.74"/>
    </edge>
    <edge id="5to6" from="5" to="5to6.taper" priority="-1" shape="4982.80,8153.92 5050.75,8264.75 6481.74,10700.12 6497.82,10711.16">
        <lane id="5to6_0" index="0" allow="pedestrian" speed="13.89" length="2951.46" width="2.00" shape="4993.43,8163.22 5054.35,8262.59 6484.89,10697.19 6493.60,10703.17"/>
        <lane id="5to6_1" index="1" disallow="pedestrian" speed="13.89" length="2951.46" shape="4991.21,8164.58 5052.12,8263.93 6482.94,10699.00 6492.13,10705.31"/>
    </edge>
    <edge id="5to6.pocket" from="5to6.taper" to="6" priority="-1">
        <lane id="5to6.pocket_0" index="0" allow="pedestrian" speed="13.89" length="89.74" width="2.00" shape="6508.60,10709.59 6582.59,10760.36"/>
        <lane id="5to6.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="89.74" shape="6507.13,10711.73 6581.12,10762.50"/>
        <lane id="5to6.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="89.74" shape="6505.32,10714.37 6579.31,10765.14"/>
    </edge>
    <edge id="5to9" from="5" to="5to9.taper" priority="-1" shape="4982.80,8153.92 4984.82,8023.94 4970.83,6562.33 4976.61,6543.71">
        <lane id="5to9_0" index="0" allow="pedestrian" speed="13.89" length="1589.94" width="2.00" shape="4975.63,8139.25 4977.42,8023.92 4963.42,6561.24 4967.17,6549.16"/>
        <lane id="5to9_1" index="1" disallow="pedestrian" speed="13.89" length="1589.94" shape="4978.23,8139.29 4980.02,8023.93 4966.02,6561.62 4969.65,6549.93"/>
        <lane id="5to9_2" index="2" disallow="pedestrian" speed="13.89" length="1589.94" shape="4981.43,8139.34 4983.22,8023.94 4969.23,6562.09 4972.71,6550.88"/>
    </edge>
    <edge id="5to9.pocket" from="5to9.taper" to="9" priority="-1">
        <lane id="5to9.pocket_0" index="0" allow="pedestrian" speed="13.89" length="86.48" width="2.00" shape="4968.86,6532.93 4994.52,6450.34"/>
        <lane id="5to9.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="86.48" shape="4971.34,6533.70 4997.00,6451.11"/>
        <lane id="5to9.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="86.48" shape="4974.40,6534.65 5000.06,6452.06"/>
        <lane id="5to9.pocket_3" index="3" disallow="pedestrian" speed="13.89" length="86.48" shape="4977.46,6535.60 5003.11,6453.01"/>
    </edge>
    <edge id="6to2" from="6" to="6to2.taper" priority="-1" shape="6588.93,10773.68 6590.95,10903.66 6618.35,12669.66 6618.65,12689.16">
        <lane id="6to2_0" index="0" allow="pedestrian" speed="13.89" length="1901.07" width="2.00" shape="6593.36,10788.26 6595.15,10903.59 6622.55,12669.59 6622.85,12689.10"/>
        <lane id="6to2_1" index="1" disallow="pedestrian" speed="13.89" length="1901.07" shape="6590.76,10788.30 6592.55,10903.64 6619.95,12669.64 6620.25,12689.14"/>
    </edge>
    <edge id="6to2.pocket" from="6to2.taper" to="2" priority="-1">
        <lane id="6to2.pocket_0" index="0" allow="pedestrian" speed="13.89" length="101.11" width="2.00" shape="6622.85,12689.10 6624.41,12790.19"/>
        <lane id="6to2.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="101.11" shape="6620.25,12689.14 6621.81,12790.23"/>
    </edge>
    <edge id="6to5" from="6" to="6to5.taper" priority="-1" shape="6588.93,10773.68 6481.74,10700.12 5050.75,8264.75 5040.56,8248.13">
        <lane id="6to5_0" index="0" allow="pedestrian" speed="13.89" length="2954.64" width="2.00" shape="6576.03,10769.92 6478.59,10703.05 5047.15,8266.91 5041.16,8257.15"/>
        <lane id="6to5_1" index="1" disallow="pedestrian" speed="13.89" length="2954.64" shape="6577.50,10767.78 6480.54,10701.24 5049.38,8265.57 5043.38,8255.79"/>
    </edge>
    <edge id="6to5.pocket" from="6to5.taper" to="5" priority="-1">
        <lane id="6to5.pocket_0" index="0" allow="pedestrian" speed="13.89" length="89.02" width="2.00" shape="5030.07,8245.18 4983.54,8169.28"/>
        <lane id="6to5.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="89.02" shape="5032.29,8243.82 4985.76,8167.92"/>
        <lane id="6to5.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="89.02" shape="5035.01,8242.15 4988.48,8166.25"/>
    </edge>
    <edge id="6to8" from="6" to="6to8.taper" priority="-1" shape="6588.93,10773.68 6642.76,10655.34 6608.92,8093.78 6609.06,8074.28">
        <lane id="6to8_0" index="0" allow="pedestrian" speed="13.89" length="2686.61" width="2.00" shape="6591.50,10757.88 6638.55,10654.46 6604.72,8093.79 6604.80,8082.25"/>
        <lane id="6to8_1" index="1" disallow="pedestrian" speed="13.89" length="2686.61" shape="6593.87,10758.96 6641.16,10655.00 6607.32,8093.78 6607.40,8082.27"/>
    </edge>
    <edge id="6to8.pocket" from="6to8.taper" to="8" priority="-1">
        <lane id="6to8.pocket_0" index="0" allow="pedestrian" speed="13.89" length="84.25" width="2.00" shape="6598.52,8066.20 6599.15,7981.95"/>
        <lane id="6to8.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="84.25" shape="6601.12,8066.22 6601.75,7981.97"/>
        <lane id="6to8.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="84.25" shape="6604.32,8066.24 6604.95,7981.99"/>
        <lane id="6to8.pocket_3" index="3" disallow="pedestrian" speed="13.89" length="84.25" shape="6607.52,8066.27 6608.15,7982.02"/>
    </edge>
    <edge id="7to18" from="7" to="7to18.taper" priority="-1" shape="8057.26,8132.80 8053.62,8002.85 8007.71,6361.31 8007.16,6341.82">
        <lane id="7to18_0" index="0" allow="pedestrian" speed="13.89" length="1773.97" width="2.00" shape="8049.59,8123.30 8046.22,8003.06 8000.31,6361.52 7999.99,6350.02"/>
        <lane id="7to18_1" index="1" disallow="pedestrian" speed="13.89" length="1773.97" shape="8052.19,8123.23 8048.82,8002.98 8002.91,6361.44 8002.59,6349.95"/>
        <lane id="7to18_2" index="2" disallow="pedestrian" speed="13.89" length="1773.97" shape="8055.39,8123.14 8052.02,8002.89 8006.11,6361.35 8005.79,6349.86"/>
    </edge>
    <edge id="7to18.pocket" from="7to18.taper" to="18" priority="-1">
        <lane id="7to18.pocket_0" index="0" allow="pedestrian" speed="13.89" length="87.24" width="2.00" shape="7996.34,6334.12 7993.90,6246.92"/>
        <lane id="7to18.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="87.24" shape="7998.94,6334.05 7996.50,6246.85"/>
        <lane id="7to18.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="87.24" shape="8002.14,6333.96 7999.70,6246.76"/>
        <lane id="7to18.pocket_3" index="3" disallow="pedestrian" speed="13.89" length="87.24" shape="8005.34,6333.87 8002.90,6246.67"/>
    </edge>
    <edge id="7to8" from="7" to="7to8.taper" priority="-1" shape="8057.26,8132.80 7928.14,8117.72 6738.98,7979.09 6719.62,7976.79">
        <lane id="7to8_0" index="0" allow="pedestrian" speed="13.89" length="1329.01" width="2.00" shape="8046.76,8139.02 7927.28,8125.07 6738.12,7986.44 6726.69,7985.08"/>
        <lane id="7to8_1" index="1" disallow="pedestrian" speed="13.89" length="1329.01" shape="8047.06,8136.44 7927.58,8122.49 6738.42,7983.86 6727.00,7982.50"/>
        <lane id="7to8_2" index="2" disallow="pedestrian" speed="13.89" length="1329.01" shape="8047.43,8133.26 7927.95,8119.31 6738.79,7980.68 6727.38,7979.32"/>
    </edge>
    <edge id="7to8.pocket" from="7to8.taper" to="8" priority="-1">
        <lane id="7to8.pocket_0" index="0" allow="pedestrian" speed="13.89" length="83.24" width="2.00" shape="6710.43,7986.37 6627.77,7976.57"/>
        <lane id="7to8.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="83.24" shape="6710.73,7983.79 6628.07,7973.99"/>
        <lane id="7to8.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="83.24" shape="6711.11,7980.61 6628.45,7970.81"/>
        <lane id="7to8.pocket_3" index="3" disallow="pedestrian" speed="13.89" length="83.24" shape="6711.49,7977.44 6628.83,7967.64"/>
    </edge>
    <edge id="8to16" from="8" to="8to16.taper" priority="-1" shape="6609.89,7963.78 6647.38,7839.30 6609.89,6361.36 6609.89,6341.86">
        <lane id="8to16_0" index="0" allow="pedestrian" speed="13.89" length="1600.37" width="2.00" shape="6611.26,7944.67 6643.16,7838.73 6605.69,6361.41 6605.69,6349.86"/>
        <lane id="8to16_1" index="1" disallow="pedestrian" speed="13.89" length="1600.37" shape="6613.75,7945.42 6645.77,7839.08 6608.29,6361.38 6608.29,6349.86"/>
    </edge>
    <edge id="8to16.pocket" from="8to16.taper" to="16" priority="-1">
        <lane id="8to16.pocket_0" index="0" allow="pedestrian" speed="13.89" length="84.90" width="2.00" shape="6599.29,6333.86 6599.29,6248.96"/>
        <lane id="8to16.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="84.90" shape="6601.89,6333.86 6601.89,6248.96"/>
        <lane id="8to16.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="84.90" shape="6605.09,6333.86 6605.09,6248.96"/>
        <lane id="8to16.pocket_3" index="3" disallow="pedestrian" speed="13.89" length="84.90" shape="6608.29,6333.86 6608.29,6248.96"/>
    </edge>
    <edge id="8to6" from="8" to="8to6.taper" priority="-1" shape="6609.89,7963.78 6608.92,8093.78 6642.76,10655.34 6634.68,10673.09">
        <lane id="8to6_0" index="0" allow="pedestrian" speed="13.89" length="2686.28" width="2.00" shape="6613.95,7982.06 6613.12,8093.77 6646.97,10656.22 6641.82,10667.55"/>
        <lane id="8to6_1" index="1" disallow="pedestrian" speed="13.89" length="2686.28" shape="6611.35,7982.04 6610.52,8093.78 6644.36,10655.68 6639.45,10666.47"/>
    </edge>
    <edge id="8to6.pocket" from="8to6.taper" to="6" priority="-1">
        <lane id="8to6.pocket_0" index="0" allow="pedestrian" speed="13.89" length="87.06" width="2.00" shape="6638.10,10683.44 6602.06,10762.68"/>
        <lane id="8to6.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="87.06" shape="6635.74,10682.36 6599.69,10761.61"/>
        <lane id="8to6.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="87.06" shape="6632.82,10681.03 6596.78,10760.28"/>
    </edge>
    <edge id="8to7" from="8" to="8to7.taper" priority="-1" shape="6609.89,7963.78 6738.98,7979.09 7928.14,8117.72 7947.51,8119.98">
        <lane id="8to7_0" index="0" allow="pedestrian" speed="13.89" length="1327.44" width="2.00" shape="6629.89,7958.70 6739.84,7971.74 7929.00,8110.37 7948.37,8112.63"/>
        <lane id="8to7_1" index="1" disallow="pedestrian" speed="13.89" length="1327.44" shape="6629.58,7961.28 6739.54,7974.32 7928.70,8112.95 7948.07,8115.21"/>
        <lane id="8to7_2" index="2" disallow="pedestrian" speed="13.89" length="1327.44" shape="6629.20,7964.46 6739.17,7977.50 7928.33,8116.13 7947.70,8118.39"/>
    </edge>
    <edge id="8to7.pocket" from="8to7.taper" to="7" priority="-1">
        <lane id="8to7.pocket_0" index="0" allow="pedestrian" speed="13.89" length="100.79" width="2.00" shape="7948.37,8112.63 8048.48,8124.32"/>
        <lane id="8to7.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="100.79" shape="7948.07,8115.21 8048.17,8126.91"/>
        <lane id="8to7.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="100.79" shape="7947.70,8118.39 8047.80,8130.08"/>
    </edge>
    <edge id="8to9" from="8" to="8to9.taper" priority="-1" shape="6609.89,7963.78 6493.81,7905.24 5124.96,6497.73 5107.62,6488.79">
        <lane id="8to9_0" index="0" allow="pedestrian" speed="13.89" length="2088.54" width="2.00" shape="6593.38,7960.16 6491.29,7908.67 5122.43,6501.15 5112.81,6496.19"/>
        <lane id="8to9_1" index="1" disallow="pedestrian" speed="13.89" length="2088.54" shape="6594.55,7957.84 6492.85,7906.55 5123.99,6499.03 5114.00,6493.88"/>
    </edge>
    <edge id="8to9.pocket" from="8to9.taper" to="9" priority="-1">
        <lane id="8to9.pocket_0" index="0" allow="pedestrian" speed="13.89" length="86.11" width="2.00" shape="5097.12,6491.70 5020.57,6452.27"/>
        <lane id="8to9.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="86.11" shape="5098.31,6489.39 5021.76,6449.96"/>
        <lane id="8to9.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="86.11" shape="5099.78,6486.55 5023.23,6447.12"/>
    </edge>
    <edge id="9to10" from="9" to="9to10.taper" priority="-1" shape="5009.39,6438.19 5003.74,6308.31 4986.60,6197.74 4987.60,6178.26">
        <lane id="9to10_0" index="0" allow="pedestrian" speed="13.89" length="248.48" width="2.00" shape="5001.76,6433.16 4996.36,6309.04 4979.17,6198.12 4979.80,6185.87"/>
        <lane id="9to10_1" index="1" disallow="pedestrian" speed="13.89" length="248.48" shape="5004.36,6433.04 4998.96,6308.78 4981.78,6197.99 4982.40,6186.00"/>
        <lane id="9to10_2" index="2" disallow="pedestrian" speed="13.89" length="248.48" shape="5007.56,6432.90 5002.15,6308.47 4984.99,6197.82 4985.59,6186.17"/>
    </edge>
    <edge id="9to10.pocket" from="9to10.taper" to="10" priority="-1">
        <lane id="9to10.pocket_0" index="0" allow="pedestrian" speed="13.89" length="75.93" width="2.00" shape="4974.23,6169.56 4978.13,6093.73"/>
        <lane id="9to10.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="75.93" shape="4976.83,6169.70 4980.73,6093.86"/>
        <lane id="9to10.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="75.93" shape="4980.02,6169.86 4983.93,6094.03"/>
        <lane id="9to10.pocket_3" index="3" disallow="pedestrian" speed="13.89" length="75.93" shape="4983.22,6170.02 4987.12,6094.19"/>
        <lane id="9to10.pocket_4" index="4" disallow="pedestrian" speed="13.89" length="75.93" shape="4986.41,6170.19 4990.32,6094.36"/>
    </edge>
    <edge id="9to5" from="9" to="9to5.taper" priority="-1" shape="5009.39,6438.19 4970.83,6562.33 4984.82,8023.94 4984.51,8043.44">
        <lane id="9to5_0" index="0" allow="pedestrian" speed="13.89" length="1593.69" width="2.00" shape="5011.71,6455.67 4978.24,6563.42 4992.22,8023.96 4991.91,8043.41"/>
        <lane id="9to5_1" index="1" disallow="pedestrian" speed="13.89" length="1593.69" shape="5009.22,6454.90 4975.64,6563.04 4989.62,8023.96 4989.31,8043.37"/>
        <lane id="9to5_2" index="2" disallow="pedestrian" speed="13.89" length="1593.69" shape="5006.17,6453.95 4972.43,6562.57 4986.42,8023.95 4986.11,8043.31"/>
    </edge>
    <edge id="9to5.pocket" from="9to5.taper" to="5" priority="-1">
        <lane id="9to5.pocket_0" index="0" allow="pedestrian" speed="13.89" length="95.79" width="2.00" shape="4991.91,8043.71 4990.42,8139.48"/>
        <lane id="9to5.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="95.79" shape="4989.31,8043.67 4987.82,8139.44"/>
        <lane id="9to5.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="95.79" shape="4986.11,8043.62 4984.63,8139.39"/>
    </edge>
    <edge id="9to8" from="9" to="9to8.taper" priority="-1" shape="5009.39,6438.19 5124.96,6497.73 6493.81,7905.24 6511.22,7914.02">
        <lane id="9to8_0" index="0" allow="pedestrian" speed="13.89" length="2088.46" width="2.00" shape="5025.88,6441.96 5127.49,6494.31 6496.33,7901.81 6505.97,7906.67"/>
        <lane id="9to8_1" index="1" disallow="pedestrian" speed="13.89" length="2088.46" shape="5024.69,6444.27 5125.92,6496.43 6494.77,7903.93 6504.80,7908.99"/>
    </edge>
    <edge id="9to8.pocket" from="9to8.taper" to="8" priority="-1">
        <lane id="9to8.pocket_0" index="0" allow="pedestrian" speed="13.89" length="86.14" width="2.00" shape="6523.14,7908.16 6600.05,7946.94"/>
        <lane id="9to8.pocket_1" index="1" disallow="pedestrian" speed="13.89" length="86.14" shape="6521.97,7910.48 6598.88,7949.27"/>
        <lane id="9to8.pocket_2" index="2" disallow="pedestrian" speed="13.89" length="86.14" shape="6520.52,7913.34 6597.44,7952.12"/>
        <lane id="9to8.pocket_3" index="3" disallow="pedestrian" speed="13.89" length="86.14" shape="6519.08,7916.19 6595.99,7954.98"/>
    </edge>

    <tlLogic id="1" type="static" programID="0" offset="0">
        <phase duration="18" state="GGGGrr"/>
        <phase duration="4"  state="yyyyrr"/>
        <phase duration="1"  state="rrrrrr"/>
        <phase duration="7"  state="rrrrGG"/>
        <phase duration="12" state="rrrrrr"/>
    </tlLogic>
    <tlLogic id="10" type="static" programID="0" offset="0">
        <phase duration="7"  state="rrrrrrrrggGgrrrrgGggGGrGr"/>
        <phase duration="13" state="rrrrrrrrggGgrrrrgGggrrrrr"/>
        <phase duration="4"  state="rrrrrrrryyyyrrrryyyyrrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrrrrrrrrrrrrr"/>
        <phase duration="7"  state="gGggrrrrrrrrgGGgrrrrrrGrG"/>
        <phase duration="13" state="gGggrrrrrrrrgGGgrrrrrrrrr"/>
        <phase duration="4"  state="yyyyrrrrrrrryyyyrrrrrrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrrrrrrrrrrrrr"/>
        <phase duration="6"  state="rrrrGGGGGrrrGrrrGrrrrrrrr"/>
        <phase duration="4"  state="rrrryyyyyrrryrrryrrrrrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="11" type="static" programID="0" offset="0">
        <phase duration="7"  state="rrrgGgrrrgGgGrGr"/>
        <phase duration="10" state="rrrgGgrrrgGgrrrr"/>
        <phase duration="4"  state="rrryyyrrryyyrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrrrr"/>
        <phase duration="9"  state="gGgrrrgGgrrrrGrG"/>
        <phase duration="7"  state="gGgrrrgGgrrrrrrr"/>
        <phase duration="4"  state="yyyrrryyyrrrrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="12" type="static" programID="0" offset="0">
        <phase duration="8"  state="GGgrrgGGrGr"/>
        <phase duration="4"  state="GGgrrgGGrrr"/>
        <phase duration="4"  state="yyyrryyyrrr"/>
        <phase duration="1"  state="rrrrrrrrrrr"/>
        <phase duration="7"  state="rrrggrrrGrG"/>
        <phase duration="10" state="rrrggrrrrrr"/>
        <phase duration="4"  state="rrryyrrrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="13" type="static" programID="0" offset="0">
        <phase duration="5"  state="GGrr"/>
        <phase duration="4"  state="yyrr"/>
        <phase duration="1"  state="rrrr"/>
        <phase duration="7"  state="rrGG"/>
        <phase duration="9"  state="rrrr"/>
    </tlLogic>
    <tlLogic id="14" type="static" programID="0" offset="0">
        <phase duration="13" state="GgrrgGrGr"/>
        <phase duration="4"  state="GgrrgGrrr"/>
        <phase duration="4"  state="yyrryyrrr"/>
        <phase duration="1"  state="rrrrrrrrr"/>
        <phase duration="7"  state="rrggrrGrG"/>
        <phase duration="4"  state="rrggrrrrr"/>
        <phase duration="4"  state="rryyrrrrr"/>
        <phase duration="1"  state="rrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="15" type="static" programID="0" offset="0">
        <phase duration="7"  state="gGGgrrrgGGgrrrrGrG"/>
        <phase duration="10" state="gGGgrrrgGGgrrrrrrr"/>
        <phase duration="4"  state="yyyyrrryyyyrrrrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrrrrrr"/>
        <phase duration="7"  state="rrrrgGgrrrrgGgGrGr"/>
        <phase duration="13" state="rrrrgGgrrrrgGgrrrr"/>
        <phase duration="4"  state="rrrryyyrrrryyyrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="16" type="static" programID="0" offset="0">
        <phase duration="7"  state="gGgrrrgGgrrrrGrG"/>
        <phase duration="10" state="gGgrrrgGgrrrrrrr"/>
        <phase duration="4"  state="yyyrrryyyrrrrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrrrr"/>
        <phase duration="7"  state="rrrgGgrrrgGgGrGr"/>
        <phase duration="7"  state="rrrgGgrrrgGgrrrr"/>
        <phase duration="4"  state="rrryyyrrryyyrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="17" type="static" programID="0" offset="0">
        <phase duration="9"  state="gGGgrrrrG"/>
        <phase duration="4"  state="gGGgrrrrr"/>
        <phase duration="4"  state="yyyyrrrrr"/>
        <phase duration="1"  state="rrrrrrrrr"/>
        <phase duration="7"  state="rrrrggGGr"/>
        <phase duration="4"  state="rrrrggrrr"/>
        <phase duration="4"  state="rrrryyrrr"/>
        <phase duration="1"  state="rrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="18" type="static" programID="0" offset="0">
        <phase duration="7"  state="gGGGGgrrrrG"/>
        <phase duration="7"  state="gGGGGgrrrrr"/>
        <phase duration="4"  state="yyyyyyrrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrr"/>
        <phase duration="7"  state="rrrrrrggGGr"/>
        <phase duration="10" state="rrrrrrggrrr"/>
        <phase duration="4"  state="rrrrrryyrrr"/>
        <phase duration="1"  state="rrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="19" type="static" programID="0" offset="0">
        <phase duration="11" state="GgrrgGrGr"/>
        <phase duration="7"  state="GgrrgGrrr"/>
        <phase duration="4"  state="yyrryyrrr"/>
        <phase duration="1"  state="rrrrrrrrr"/>
        <phase duration="7"  state="rrggrrGrG"/>
        <phase duration="4"  state="rrggrrrrr"/>
        <phase duration="4"  state="rryyrrrrr"/>
        <phase duration="1"  state="rrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="2" type="static" programID="0" offset="0">
        <phase duration="17" state="GGrr"/>
        <phase duration="4"  state="yyrr"/>
        <phase duration="1"  state="rrrr"/>
        <phase duration="7"  state="rrGG"/>
        <phase duration="9"  state="rrrr"/>
    </tlLogic>
    <tlLogic id="20" type="static" programID="0" offset="0">
        <phase duration="7"  state="gGgrrrgGgrrrrGrG"/>
        <phase duration="7"  state="gGgrrrgGgrrrrrrr"/>
        <phase duration="4"  state="yyyrrryyyrrrrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrrrr"/>
        <phase duration="7"  state="rrrgGgrrrgGgGrGr"/>
        <phase duration="10" state="rrrgGgrrrgGgrrrr"/>
        <phase duration="4"  state="rrryyyrrryyyrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="21" type="static" programID="0" offset="0">
        <phase duration="10" state="gGGgrrrrG"/>
        <phase duration="4"  state="gGGgrrrrr"/>
        <phase duration="4"  state="yyyyrrrrr"/>
        <phase duration="1"  state="rrrrrrrrr"/>
        <phase duration="7"  state="rrrrggGGr"/>
        <phase duration="4"  state="rrrrggrrr"/>
        <phase duration="4"  state="rrrryyrrr"/>
        <phase duration="1"  state="rrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="22" type="static" programID="0" offset="0">
        <phase duration="12" state="rrrgGgrrrgGgGrGr"/>
        <phase duration="7"  state="rrrgGgrrrgGgrrrr"/>
        <phase duration="4"  state="rrryyyrrryyyrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrrrr"/>
        <phase duration="7"  state="gGgrrrgGgrrrrGrG"/>
        <phase duration="10" state="gGgrrrgGgrrrrrrr"/>
        <phase duration="4"  state="yyyrrryyyrrrrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="23" type="static" programID="0" offset="0">
        <phase duration="10" state="rrgGGgGrr"/>
        <phase duration="4"  state="rrgGGgrrr"/>
        <phase duration="4"  state="rryyyyrrr"/>
        <phase duration="1"  state="rrrrrrrrr"/>
        <phase duration="7"  state="ggrrrrrGG"/>
        <phase duration="4"  state="ggrrrrrrr"/>
        <phase duration="4"  state="yyrrrrrrr"/>
        <phase duration="1"  state="rrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="24" type="static" programID="0" offset="0">
        <phase duration="8"  state="gGGgrrrrG"/>
        <phase duration="4"  state="gGGgrrrrr"/>
        <phase duration="4"  state="yyyyrrrrr"/>
        <phase duration="1"  state="rrrrrrrrr"/>
        <phase duration="7"  state="rrrrggGGr"/>
        <phase duration="4"  state="rrrrggrrr"/>
        <phase duration="4"  state="rrrryyrrr"/>
        <phase duration="1"  state="rrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="3" type="static" programID="0" offset="0">
        <phase duration="11" state="GGgrrgGGrGr"/>
        <phase duration="7"  state="GGgrrgGGrrr"/>
        <phase duration="4"  state="yyyrryyyrrr"/>
        <phase duration="1"  state="rrrrrrrrrrr"/>
        <phase duration="7"  state="rrrggrrrGrG"/>
        <phase duration="10" state="rrrggrrrrrr"/>
        <phase duration="4"  state="rrryyrrrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="4" type="static" programID="0" offset="0">
        <phase duration="7"  state="GGgrrgGGrGr"/>
        <phase duration="4"  state="GGgrrgGGrrr"/>
        <phase duration="4"  state="yyyrryyyrrr"/>
        <phase duration="1"  state="rrrrrrrrrrr"/>
        <phase duration="7"  state="rrrggrrrGrG"/>
        <phase duration="10" state="rrrggrrrrrr"/>
        <phase duration="4"  state="rrryyrrrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="5" type="static" programID="0" offset="0">
        <phase duration="7"  state="gGGgrrrrG"/>
        <phase duration="7"  state="gGGgrrrrr"/>
        <phase duration="4"  state="yyyyrrrrr"/>
        <phase duration="1"  state="rrrrrrrrr"/>
        <phase duration="7"  state="rrrrggGGr"/>
        <phase duration="7"  state="rrrrggrrr"/>
        <phase duration="4"  state="rrrryyrrr"/>
        <phase duration="1"  state="rrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="6" type="static" programID="0" offset="0">
        <phase duration="8"  state="gGGgrrrrG"/>
        <phase duration="4"  state="gGGgrrrrr"/>
        <phase duration="4"  state="yyyyrrrrr"/>
        <phase duration="1"  state="rrrrrrrrr"/>
        <phase duration="7"  state="rrrrggGGr"/>
        <phase duration="4"  state="rrrrggrrr"/>
        <phase duration="4"  state="rrrryyrrr"/>
        <phase duration="1"  state="rrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="7" type="static" programID="0" offset="0">
        <phase duration="18" state="GGGGrr"/>
        <phase duration="4"  state="yyyyrr"/>
        <phase duration="1"  state="rrrrrr"/>
        <phase duration="7"  state="rrrrGG"/>
        <phase duration="12" state="rrrrrr"/>
    </tlLogic>
    <tlLogic id="8" type="static" programID="0" offset="0">
        <phase duration="7"  state="rrrgGgrrrgGgGrGr"/>
        <phase duration="10" state="rrrgGgrrrgGgrrrr"/>
        <phase duration="4"  state="rrryyyrrryyyrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrrrr"/>
        <phase duration="7"  state="gGgrrrgGgrrrrGrG"/>
        <phase duration="7"  state="gGgrrrgGgrrrrrrr"/>
        <phase duration="4"  state="yyyrrryyyrrrrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="9" type="static" programID="0" offset="0">
        <phase duration="8"  state="rrgGGGGgGrr"/>
        <phase duration="4"  state="rrgGGGGgrrr"/>
        <phase duration="4"  state="rryyyyyyrrr"/>
        <phase duration="1"  state="rrrrrrrrrrr"/>
        <phase duration="7"  state="ggrrrrrrrGG"/>
        <phase duration="10" state="ggrrrrrrrrr"/>
        <phase duration="4"  state="yyrrrrrrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrr"/>
    </tlLogic>

    <junction id="1" type="traffic_light" x="1851.93" y="13580.24" incLanes="2to1.pocket_0 2to1.pocket_1 2to1.pocket_2 3to1.pocket_0 3to1.pocket_1 3to1.pocket_2 :1_w1_0 :1_w0_0" intLanes=":1_0_0 :1_0_1 :1_2_0 :1_2_1 :1_c0_0 :1_c1_0" shape="1862.37,13587.04 1859.66,13570.46 1842.90,13571.65 1843.80,13577.18 1845.64,13581.52 1848.42,13584.68 1852.13,13586.65 1856.79,13587.44" radius="6.00">
        <request index="0" response="110000" foes="110000" cont="0"/>
        <request index="1" response="110000" foes="110000" cont="0"/>
        <request index="2" response="110000" foes="110000" cont="0"/>
        <request index="3" response="110000" foes="110000" cont="0"/>
        <request index="4" response="000000" foes="001111" cont="0"/>
        <request index="5" response="000000" foes="001111" cont="0"/>
    </junction>
    <junction id="10" type="traffic_light" x="4993.28" y="6067.91" incLanes="16to10.pocket_0 16to10.pocket_1 16to10.pocket_2 16to10.pocket_3 16to10.pocket_4 17to10.pocket_0 17to10.pocket_1 17to10.pocket_2 17to10.pocket_3 17to10.pocket_4 15to10.pocket_0 15to10.pocket_1 15to10.pocket_2 15to10.pocket_3 15to10.pocket_4 11to10.pocket_0 11to10.pocket_1 11to10.pocket_2 11to10.pocket_3 11to10.pocket_4 9to10.pocket_0 9to10.pocket_1 9to10.pocket_2 9to10.pocket_3 9to10.pocket_4 :10_w1_0 :10_w2_0 :10_w3_0 :10_w4_0 :10_w0_0" intLanes=":10_0_0 :10_1_0 :10_2_0 :10_3_0 :10_4_0 :10_5_0 :10_6_0 :10_7_0 :10_8_0 :10_9_0 :10_10_0 :10_11_0 :10_12_0 :10_13_0 :10_14_0 :10_15_0 :10_16_0 :10_17_0 :10_18_0 :10_19_0 :10_c0_0 :10_c1_0 :10_c2_0 :10_c3_0 :10_c4_0" shape="5008.00,6092.96 5017.68,6075.46 5015.85,6073.08 5016.19,6071.56 5017.37,6069.81 5019.39,6067.85 5022.25,6065.66 5010.76,6049.29 5007.85,6050.05 5006.66,6049.27 5005.66,6047.73 5004.83,6045.41 5004.19,6042.33 4981.28,6045.98 4980.94,6049.18 4980.05,6050.22 4978.68,6050.89 4976.83,6051.19 4974.49,6051.11 4972.14,6074.19 4975.34,6076.63 4976.37,6079.37 4977.01,6083.12 4977.27,6087.89 4977.13,6093.68 5000.30,6094.87 5001.30,6091.99 5002.38,6091.40 5003.86,6091.36 5005.73,6091.88" radius="6.00">
        <request index="0"  response="1000100000000010000000000" foes="1000100000000010000100000" cont="0"/>
        <request index="1"  response="0100111110000010000000000" foes="0100111111000010000100000" cont="0"/>
        <request index="2"  response="0010111000110110001000000" foes="0010111000110110011100000" cont="0"/>
        <request index="3"  response="0001111000110001101000000" foes="0001111000110001111100000" cont="0"/>
        <request index="4"  response="0001110000100001000000000" foes="0001110000100001000000000" cont="0"/>
        <request index="5"  response="1001010000100011000001111" foes="1001010000100011000001111" cont="0"/>
        <request index="6"  response="0101001100000111000000000" foes="0101001101100111000001100" cont="0"/>
        <request index="7"  response="0011001000010111000001100" foes="0011001000010111000001100" cont="0"/>
        <request index="8"  response="0011000000000000000000000" foes="0011001000010000000001000" cont="0"/>
        <request index="9"  response="0010100000000000000000000" foes="0010111000110000011111000" cont="0"/>
        <request index="10" response="1010000000000000000000000" foes="1010011000110000011100111" cont="0"/>
        <request index="11" response="0110000100000000000000000" foes="0110000101110000011000100" cont="0"/>
        <request index="12" response="0110000100000000000000000" foes="0110000100000000000000000" cont="0"/>
        <request index="13" response="0101001100000111100000000" foes="0101001100000111110001100" cont="0"/>
        <request index="14" response="0100111100000111001000000" foes="0100111100000111001111100" cont="0"/>
        <request index="15" response="1100011100000100001000010" foes="1100011100000100001000010" cont="0"/>
        <request index="16" response="1100000000000000000000000" foes="1100000000000000000000010" cont="0"/>
        <request index="17" response="1010000000000000000000000" foes="1010000001111100001000010" cont="0"/>
        <request index="18" response="1001000000000011100000000" foes="1001000001110011111001110" cont="0"/>
        <request index="19" response="1000100000000011000000000" foes="1000100001100011000111110" cont="0"/>
        <request index="20" response="0000000000000000000000000" foes="0000010000100001000011111" cont="0"/>
        <request index="21" response="0000000000000000000000000" foes="0000001000010000111111000" cont="0"/>
        <request index="22" response="0000000000000000000000000" foes="0000000100001111110000100" cont="0"/>
        <request index="23" response="0000000000000000000000000" foes="0000000011111100001000010" cont="0"/>
        <request index="24" response="0000000000000000000000000" foes="0000011111000010000100001" cont="0"/>
    </junction>
    <junction id="10to11.taper" type="priority" x="3862.14" y="5952.37" incLanes="10to11_0 10to11_1 10to11_2" intLanes=":10to11.taper_0_0 :10to11.taper_0_1 :10to11.taper_0_2" shape="3869.25,5961.54 3870.10,5953.18 3854.18,5951.56 3853.00,5963.10 3856.46,5963.21 3859.02,5962.88 3863.23,5961.76 3865.79,5961.42" radius="8.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="10to15.taper" type="priority" x="4988.74" y="4413.74" incLanes="10to15_0 10to15_1 10to15_2" intLanes=":10to15.taper_0_0 :10to15.taper_0_1 :10to15.taper_0_2 :10to15.taper_0_3" shape="4980.36,4421.76 4988.76,4421.74 4988.72,4405.74 4973.92,4405.78 4974.40,4409.36 4975.59,4411.84 4978.69,4415.71 4979.88,4418.19" radius="8.00">
        <request index="0" response="0000" foes="0000" cont="0"/>
        <request index="1" response="0000" foes="0000" cont="0"/>
        <request index="2" response="0000" foes="0000" cont="0"/>
        <request index="3" response="0000" foes="0000" cont="0"/>
    </junction>
    <junction id="10to16.taper" type="priority" x="6499.95" y="6220.25" incLanes="10to16_0 10to16_1" intLanes=":10to16.taper_0_0 :10to16.taper_0_1 :10to16.taper_0_2" shape="6507.91,6221.05 6509.08,6209.51 6505.47,6209.62 6502.88,6210.55 6498.71,6213.23 6496.12,6214.16 6492.51,6214.27 6491.99,6219.45" radius="8.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="10to17.taper" type="priority" x="6502.08" y="5648.48" incLanes="10to17_0 10to17_1" intLanes=":10to17.taper_0_0 :10to17.taper_0_1" shape="6509.89,5646.73 6508.04,5638.53 6504.73,5639.52 6502.41,5640.65 6498.77,5643.04 6496.45,5644.17 6493.13,5645.16 6494.28,5650.24" radius="8.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="10to9.taper" type="priority" x="5004.59" y="6327.79" incLanes="10to9_0 10to9_1 10to9_2" intLanes=":10to9.taper_0_0 :10to9.taper_0_1 :10to9.taper_0_2" shape="5004.94,6335.78 5016.53,6335.28 5016.14,6331.84 5015.44,6329.36 5013.72,6325.35 5013.02,6322.87 5012.63,6319.43 5004.24,6319.80" radius="8.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="11" type="traffic_light" x="3752.21" y="5941.14" incLanes="10to11.pocket_0 10to11.pocket_1 10to11.pocket_2 10to11.pocket_3 14to11.pocket_0 14to11.pocket_1 14to11.pocket_2 14to11.pocket_3 12to11.pocket_0 12to11.pocket_1 12to11.pocket_2 12to11.pocket_3 4to11.pocket_0 4to11.pocket_1 4to11.pocket_2 4to11.pocket_3 :11_w1_0 :11_w2_0 :11_w3_0 :11_w0_0" intLanes=":11_0_0 :11_1_0 :11_2_0 :11_3_0 :11_4_0 :11_5_0 :11_6_0 :11_7_0 :11_8_0 :11_9_0 :11_10_0 :11_11_0 :11_c0_0 :11_c1_0 :11_c2_0 :11_c3_0" shape="3766.57,5954.27 3768.60,5934.37 3765.01,5932.57 3763.51,5930.63 3762.21,5927.99 3761.10,5924.66 3760.18,5920.63 3743.67,5923.72 3743.12,5927.01 3741.89,5928.17 3740.03,5929.01 3737.52,5929.52 3734.37,5929.72 3734.54,5946.52 3737.86,5947.89 3739.01,5949.64 3739.81,5952.09 3740.27,5955.25 3740.39,5959.11 3757.19,5959.32 3758.26,5956.09 3759.57,5955.05 3761.39,5954.41 3763.72,5954.14" radius="6.00">
        <request index="0"  response="1001000000000000" foes="1001000100010000" cont="0"/>
        <request index="1"  response="0101000000000000" foes="0101111100110000" cont="0"/>
        <request index="2"  response="0011000011000000" foes="0011110011110000" cont="0"/>
        <request index="3"  response="0011000010000000" foes="0011000010000000" cont="0"/>
        <request index="4"  response="1010000110000111" foes="1010100110000111" cont="0"/>
        <request index="5"  response="0110011110000110" foes="0110011110000110" cont="0"/>
        <request index="6"  response="0110000000000000" foes="0110010000000100" cont="0"/>
        <request index="7"  response="0101000000000000" foes="0101010000111100" cont="0"/>
        <request index="8"  response="1100000000000011" foes="1100110000110011" cont="0"/>
        <request index="9"  response="1100000000000010" foes="1100000000100010" cont="0"/>
        <request index="10" response="1010000111000110" foes="1010000111100110" cont="0"/>
        <request index="11" response="1001000100010110" foes="1001000100010110" cont="0"/>
        <request index="12" response="0000000000000000" foes="0000100010001111" cont="0"/>
        <request index="13" response="0000000000000000" foes="0000010001111100" cont="0"/>
        <request index="14" response="0000000000000000" foes="0000001111100010" cont="0"/>
        <request index="15" response="0000000000000000" foes="0000111100010001" cont="0"/>
    </junction>
    <junction id="11to10.taper" type="priority" x="4883.35" y="6056.68" incLanes="11to10_0 11to10_1 11to10_2" intLanes=":11to10.taper_0_0 :11to10.taper_0_1 :11to10.taper_0_2 :11to10.taper_0_3" shape="4891.31,6057.49 4892.81,6042.77 4889.20,6042.88 4886.61,6043.80 4882.44,6046.48 4879.85,6047.40 4876.24,6047.51 4875.39,6055.87" radius="8.00">
        <request index="0" response="0000" foes="0000" cont="0"/>
        <request index="1" response="0000" foes="0000" cont="0"/>
        <request index="2" response="0000" foes="0000" cont="0"/>
        <request index="3" response="0000" foes="0000" cont="0"/>
    </junction>
    <junction id="11to12.taper" type="priority" x="1179.10" y="5920.89" incLanes="11to12_0 11to12_1" intLanes=":11to12.taper_0_0 :11to12.taper_0_1" shape="1187.06,5926.15 1187.10,5920.95 1171.10,5920.83 1171.03,5929.23 1174.49,5929.02 1177.00,5928.44 1181.09,5926.94 1183.61,5926.36" radius="8.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="11to14.taper" type="priority" x="3434.11" y="4401.84" incLanes="11to14_0 11to14_1" intLanes=":11to14.taper_0_0 :11to14.taper_0_1" shape="3430.47,4410.66 3435.58,4409.70 3432.64,4393.98 3424.38,4395.53 3425.25,4398.87 3426.29,4401.23 3428.56,4404.95 3429.60,4407.31" radius="8.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="11to4.taper" type="priority" x="3726.97" y="8001.18" incLanes="11to4_0 11to4_1" intLanes=":11to4.taper_0_0 :11to4.taper_0_1" shape="3732.27,7993.24 3727.07,7993.18 3726.87,8009.18 3735.27,8009.28 3735.08,8005.83 3734.51,8003.31 3733.02,7999.22 3732.46,7996.70" radius="8.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="12" type="traffic_light" x="1068.61" y="5920.02" incLanes="3to12.pocket_0 3to12.pocket_1 3to12.pocket_2 3to12.pocket_3 11to12.pocket_0 11to12.pocket_1 11to12.pocket_2 13to12.pocket_0 13to12.pocket_1 13to12.pocket_2 13to12.pocket_3 :12_w1_0 :12_w2_0 :12_w0_0" intLanes=":12_0_0 :12_0_1 :12_2_0 :12_3_0 :12_4_0 :12_5_0 :12_6_0 :12_6_1 :12_c0_0 :12_c1_0 :12_c2_0" shape="1059.41,5937.32 1079.20,5934.43 1079.50,5931.14 1080.31,5929.99 1081.56,5929.18 1083.24,5928.70 1085.37,5928.55 1085.47,5914.95 1082.02,5914.27 1080.71,5913.44 1079.67,5912.29 1078.90,5910.81 1078.41,5909.00 1058.73,5912.55 1059.42,5917.77 1059.48,5921.67 1059.22,5924.91 1058.93,5928.16 1058.89,5932.08" radius="6.00">
        <request index="0"  response="10100000000" foes="10100010000" cont="0"/>
        <request index="1"  response="10100000000" foes="10100010000" cont="0"/>
        <request index="2"  response="01111100000" foes="01111110000" cont="0"/>
        <request index="3"  response="01111000000" foes="01111000000" cont="0"/>
        <request index="4"  response="11011000111" foes="11011000111" cont="0"/>
        <request index="5"  response="11000000000" foes="11000000100" cont="0"/>
        <request index="6"  response="10100000000" foes="10100011100" cont="0"/>
        <request index="7"  response="10100000000" foes="10100011100" cont="0"/>
        <request index="8"  response="00000000000" foes="00011001111" cont="0"/>
        <request index="9"  response="00000000000" foes="00000111100" cont="0"/>
        <request index="10" response="00000000000" foes="00011110011" cont="0"/>
    </junction>
    <junction id="12to11.taper" type="priority" x="3641.72" y="5942.26" incLanes="12to11_0 12to11_1" intLanes=":12to11.taper_0_0 :12to11.taper_0_1 :12to11.taper_0_2" shape="3649.72,5942.18 3649.60,5930.58 3646.03,5931.09 3643.56,5932.30 3639.71,5935.42 3637.24,5936.63 3633.67,5937.14 3633.72,5942.34" radius="8.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="12to13.taper" type="priority" x="0.62" y="111.61" incLanes="12to13_0 12to13_1 12to13_2" intLanes=":12to13.taper_0_0" shape="0.69,103.61 -4.51,103.56 -4.78,107.01 -5.39,109.52 -6.97,113.58 -7.58,116.09 -7.85,119.54 0.55,119.61" radius="8.00">
        <request index="0" response="0" foes="0" cont="0"/>
    </junction>
    <junction id="12to3.taper" type="priority" x="1516.61" y="9038.74" incLanes="12to3_0 12to3_1 12to3_2" intLanes=":12to3.taper_0_0 :12to3.taper_0_1 :12to3.taper_0_2" shape="1518.25,9046.57 1529.60,9044.20 1528.66,9040.87 1527.57,9038.53 1525.23,9034.85 1524.13,9032.52 1523.20,9029.19 1514.97,9030.91" radius="8.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="13" type="traffic_light" x="1.61" y="1.11" incLanes="24to13.pocket_0 24to13.pocket_1 12to13.pocket_0 12to13.pocket_1 :13_w1_0 :13_w0_0" intLanes=":13_0_0 :13_1_0 :13_c0_0 :13_c1_0" shape="15.85,9.04 17.75,-1.18 11.24,-1.86 5.90,-1.27 1.74,0.59 -1.25,3.73 -3.06,8.14 -3.70,13.83 9.90,13.95 10.58,10.74 11.41,9.72 12.57,9.10 14.04,8.87" radius="6.00">
        <request index="0" response="1100" foes="1100" cont="0"/>
        <request index="1" response="1100" foes="1100" cont="0"/>
        <request index="2" response="0000" foes="0011" cont="0"/>
        <request index="3" response="0000" foes="0011" cont="0"/>
    </junction>
    <junction id="13to12.taper" type="priority" x="1049.00" y="5811.27" incLanes="13to12_0 13to12_1 13to12_2" intLanes=":13to12.taper_0_0 :13to12.taper_0_1 :13to12.taper_0_2" shape="1050.42,5819.14 1061.84,5817.08 1060.99,5813.73 1059.96,5811.37 1057.72,5807.63 1056.69,5805.26 1055.85,5801.91 1047.58,5803.40" radius="8.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="13to24.taper" type="priority" x="3459.03" y="1345.44" incLanes="13to24_0 13to24_1" intLanes=":13to24.taper_0_0 :13to24.taper_0_1" shape="3466.49,1348.34 3469.53,1340.51 3466.23,1339.48 3463.67,1339.12 3459.31,1339.08 3456.76,1338.73 3453.46,1337.70 3451.57,1342.54" radius="8.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="14" type="traffic_light" x="3413.74" y="4293.24" incLanes="11to14.pocket_0 11to14.pocket_1 11to14.pocket_2 15to14.pocket_0 15to14.pocket_1 15to14.pocket_2 23to14.pocket_0 23to14.pocket_1 23to14.pocket_2 :14_w1_0 :14_w2_0 :14_w0_0" intLanes=":14_0_0 :14_1_0 :14_2_0 :14_3_0 :14_4_0 :14_5_0 :14_c0_0 :14_c1_0 :14_c2_0" shape="3409.53,4316.34 3422.89,4313.83 3422.40,4310.08 3422.47,4307.01 3423.10,4304.61 3424.28,4302.89 3426.03,4301.85 3428.32,4301.48 3428.18,4287.88 3424.85,4287.25 3423.69,4286.43 3422.86,4285.27 3422.37,4283.78 3422.22,4281.95 3408.62,4281.85 3408.42,4289.22 3408.09,4294.69 3407.83,4299.21 3407.85,4303.69 3408.35,4309.09" radius="6.00">
        <request index="0" response="101000000" foes="101001000" cont="0"/>
        <request index="1" response="011110000" foes="011111000" cont="0"/>
        <request index="2" response="011100000" foes="011100000" cont="0"/>
        <request index="3" response="110100011" foes="110100011" cont="0"/>
        <request index="4" response="110000000" foes="110000010" cont="0"/>
        <request index="5" response="101000000" foes="101001110" cont="0"/>
        <request index="6" response="000000000" foes="000100111" cont="0"/>
        <request index="7" response="000000000" foes="000011110" cont="0"/>
        <request index="8" response="000000000" foes="000111001" cont="0"/>
    </junction>
    <junction id="14to11.taper" type="priority" x="3731.93" y="5832.52" incLanes="14to11_0 14to11_1" intLanes=":14to11.taper_0_0 :14to11.taper_0_1 :14to11.taper_0_2" shape="3733.40,5840.38 3744.80,5838.26 3743.68,5834.82 3742.06,5832.60 3738.32,5829.36 3736.70,5827.13 3735.57,5823.70 3730.46,5824.66" radius="8.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="14to15.taper" type="priority" x="4877.94" y="4302.54" incLanes="14to15_0 14to15_1" intLanes=":14to15.taper_0_0 :14to15.taper_0_1 :14to15.taper_0_2" shape="4885.94,4302.59 4886.01,4290.99 4882.43,4291.44 4879.94,4292.61 4876.05,4295.67 4873.55,4296.84 4869.97,4297.29 4869.94,4302.49" radius="8.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="14to23.taper" type="priority" x="3424.24" y="2796.97" incLanes="14to23_0 14to23_1" intLanes=":14to23.taper_0_0 :14to23.taper_0_1" shape="3424.30,2788.97 3415.90,2788.91 3416.11,2792.36 3416.68,2794.88 3418.20,2798.97 3418.77,2801.48 3418.99,2804.93 3424.19,2804.97" radius="8.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="15" type="traffic_light" x="4988.44" y="4303.24" incLanes="10to15.pocket_0 10to15.pocket_1 10to15.pocket_2 10to15.pocket_3 10to15.pocket_4 19to15.pocket_0 19to15.pocket_1 19to15.pocket_2 19to15.pocket_3 22to15.pocket_0 22to15.pocket_1 22to15.pocket_2 22to15.pocket_3 22to15.pocket_4 14to15.pocket_0 14to15.pocket_1 14to15.pocket_2 14to15.pocket_3 :15_w1_0 :15_w2_0 :15_w3_0 :15_w0_0" intLanes=":15_0_0 :15_1_0 :15_1_1 :15_3_0 :15_4_0 :15_5_0 :15_6_0 :15_7_0 :15_8_0 :15_8_1 :15_10_0 :15_11_0 :15_12_0 :15_13_0 :15_c0_0 :15_c1_0 :15_c2_0 :15_c3_0" shape="4973.69,4321.02 4996.89,4320.95 4998.24,4317.64 4999.93,4316.49 5002.30,4315.69 5005.36,4315.23 5009.09,4315.11 5009.35,4295.11 5006.03,4294.05 5004.88,4292.77 5004.07,4290.98 5003.60,4288.69 5003.47,4285.89 4980.27,4285.59 4978.84,4288.91 4977.10,4290.07 4974.67,4290.89 4971.56,4291.37 4967.76,4291.51 4967.65,4308.31 4970.99,4309.74 4972.16,4311.50 4973.00,4313.97 4973.51,4317.14" radius="6.00">
        <request index="0"  response="100100000000000000" foes="100100010000100000" cont="0"/>
        <request index="1"  response="010100000000000000" foes="010111110001100000" cont="0"/>
        <request index="2"  response="010100000000000000" foes="010111110001100000" cont="0"/>
        <request index="3"  response="001100001100000000" foes="001110001101100000" cont="0"/>
        <request index="4"  response="001100001100000000" foes="001100001100000000" cont="0"/>
        <request index="5"  response="101000011100001111" foes="101010011100001111" cont="0"/>
        <request index="6"  response="011001011100001110" foes="011001011100001110" cont="0"/>
        <request index="7"  response="011000000000000000" foes="011001000000000000" cont="0"/>
        <request index="8"  response="010100000000000000" foes="010111000001111000" cont="0"/>
        <request index="9"  response="010100000000000000" foes="010111000001111000" cont="0"/>
        <request index="10" response="110000000000000111" foes="110011000001100111" cont="0"/>
        <request index="11" response="110000000000000110" foes="110000000000000110" cont="0"/>
        <request index="12" response="101000011110000110" foes="101000011111000110" cont="0"/>
        <request index="13" response="100100011100101110" foes="100100011100101110" cont="0"/>
        <request index="14" response="000000000000000000" foes="000010001100011111" cont="0"/>
        <request index="15" response="000000000000000000" foes="000001000011111000" cont="0"/>
        <request index="16" response="000000000000000000" foes="000000111111000110" cont="0"/>
        <request index="17" response="000000000000000000" foes="000011110000100001" cont="0"/>
    </junction>
    <junction id="15to10.taper" type="priority" x="4975.89" y="5958.78" incLanes="15to10_0 15to10_1 15to10_2" intLanes=":15to10.taper_0_0 :15to10.taper_0_1 :15to10.taper_0_2 :15to10.taper_0_3" shape="4977.15,5966.68 4991.76,5964.35 4990.73,5960.89 4989.17,5958.62 4985.52,5955.28 4983.96,5953.02 4982.93,5949.56 4974.63,5950.88" radius="8.00">
        <request index="0" response="0000" foes="0000" cont="0"/>
        <request index="1" response="0000" foes="0000" cont="0"/>
        <request index="2" response="0000" foes="0000" cont="0"/>
        <request index="3" response="0000" foes="0000" cont="0"/>
    </junction>
    <junction id="15to14.taper" type="priority" x="3524.23" y="4292.04" incLanes="15to14_0 15to14_1" intLanes=":15to14.taper_0_0 :15to14.taper_0_1" shape="3532.29,4297.15 3532.23,4291.95 3516.23,4292.13 3516.32,4300.53 3519.77,4300.25 3522.27,4299.63 3526.33,4298.05 3528.84,4297.43" radius="8.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="15to19.taper" type="priority" x="6504.23" y="4322.94" incLanes="15to19_0 15to19_1 15to19_2" intLanes=":15to19.taper_0_0 :15to19.taper_0_1" shape="6504.38,4322.94 6504.49,4314.54 6504.19,4314.54 6504.08,4322.94" radius="1.50">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="15to22.taper" type="priority" x="5007.96" y="2796.96" incLanes="15to22_0 15to22_1 15to22_2" intLanes=":15to22.taper_0_0 :15to22.taper_0_1 :15to22.taper_0_2" shape="5008.06,2788.96 4996.46,2788.81 4996.66,2792.27 4997.22,2794.78 4998.71,2798.88 4999.27,2801.40 4999.46,2804.85 5007.86,2804.96" radius="8.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="16" type="traffic_light" x="6609.89" y="6231.36" incLanes="8to16.pocket_0 8to16.pocket_1 8to16.pocket_2 8to16.pocket_3 18to16.pocket_0 18to16.pocket_1 18to16.pocket_2 18to16.pocket_3 17to16.pocket_0 17to16.pocket_1 17to16.pocket_2 17to16.pocket_3 10to16.pocket_0 10to16.pocket_1 10to16.pocket_2 10to16.pocket_3 :16_w1_0 :16_w2_0 :16_w3_0 :16_w0_0" intLanes=":16_0_0 :16_1_0 :16_2_0 :16_3_0 :16_4_0 :16_5_0 :16_6_0 :16_7_0 :16_8_0 :16_9_0 :16_10_0 :16_11_0 :16_c0_0 :16_c1_0 :16_c2_0 :16_c3_0" shape="6598.29,6248.96 6615.09,6248.96 6616.47,6245.63 6618.19,6244.46 6620.60,6243.63 6623.70,6243.13 6627.49,6242.96 6627.49,6222.96 6624.16,6221.87 6622.99,6220.51 6622.16,6218.61 6621.66,6216.17 6621.49,6213.18 6604.69,6213.18 6603.50,6216.39 6602.02,6217.41 6599.94,6218.03 6597.27,6218.26 6594.01,6218.10 6592.32,6234.81 6595.64,6236.65 6596.80,6238.65 6597.63,6241.37 6598.12,6244.80" radius="6.00">
        <request index="0"  response="1001000000000000" foes="1001000100010000" cont="0"/>
        <request index="1"  response="0101000000000000" foes="0101111100110000" cont="0"/>
        <request index="2"  response="0011000010000000" foes="0011100010110000" cont="0"/>
        <request index="3"  response="0011000010000000" foes="0011100010000000" cont="0"/>
        <request index="4"  response="1010000110000111" foes="1010100110000111" cont="0"/>
        <request index="5"  response="0110011110000110" foes="0110011110000110" cont="0"/>
        <request index="6"  response="0110000000000000" foes="0110010000000000" cont="0"/>
        <request index="7"  response="0101000000000000" foes="0101110000111100" cont="0"/>
        <request index="8"  response="1100000000000011" foes="1100110000110011" cont="0"/>
        <request index="9"  response="1100000000000010" foes="1100000000100010" cont="0"/>
        <request index="10" response="1010000111000010" foes="1010000111100010" cont="0"/>
        <request index="11" response="1001000110011110" foes="1001000110011110" cont="0"/>
        <request index="12" response="0000000000000000" foes="0000100010001111" cont="0"/>
        <request index="13" response="0000000000000000" foes="0000010001111100" cont="0"/>
        <request index="14" response="0000000000000000" foes="0000001111100010" cont="0"/>
        <request index="15" response="0000000000000000" foes="0000111100010001" cont="0"/>
    </junction>
    <junction id="16to10.taper" type="priority" x="5089.97" y="6121.38" incLanes="16to10_0 16to10_1" intLanes=":16to10.taper_0_0 :16to10.taper_0_1 :16to10.taper_0_2 :16to10.taper_0_3" shape="5094.45,6129.80 5096.97,6125.25 5082.97,6117.51 5075.81,6130.46 5079.46,6131.67 5082.46,6131.29 5087.81,6128.97 5090.81,6128.60" radius="8.00">
        <request index="0" response="0000" foes="0000" cont="0"/>
        <request index="1" response="0000" foes="0000" cont="0"/>
        <request index="2" response="0000" foes="0000" cont="0"/>
        <request index="3" response="0000" foes="0000" cont="0"/>
    </junction>
    <junction id="16to17.taper" type="priority" x="6615.04" y="5734.62" incLanes="16to17_0 16to17_1" intLanes=":16to17.taper_0_0 :16to17.taper_0_1" shape="6610.22,5742.85 6615.41,5742.61 6614.67,5726.63 6606.28,5727.02 6606.67,5730.46 6607.38,5732.94 6609.11,5736.94 6609.82,5739.42" radius="8.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="16to18.taper" type="priority" x="7894.13" y="6242.48" incLanes="16to18_0 16to18_1 16to18_2" intLanes=":16to18.taper_0_0 :16to18.taper_0_1" shape="7894.13,6242.48 7893.29,6234.12 7894.13,6242.48" radius="1.50">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="16to8.taper" type="priority" x="6641.76" y="7857.98" incLanes="16to8_0 16to8_1" intLanes=":16to8.taper_0_0 :16to8.taper_0_1 :16to8.taper_0_2" shape="6649.04,7851.82 6644.06,7850.32 6639.45,7865.64 6650.56,7868.99 6651.14,7865.42 6650.72,7862.70 6648.89,7858.10 6648.47,7855.38" radius="8.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="17" type="traffic_light" x="6609.89" y="5624.24" incLanes="16to17.pocket_0 16to17.pocket_1 16to17.pocket_2 19to17.pocket_0 19to17.pocket_1 19to17.pocket_2 10to17.pocket_0 10to17.pocket_1 10to17.pocket_2 :17_w1_0 :17_w2_0 :17_w0_0" intLanes=":17_0_0 :17_1_0 :17_2_0 :17_3_0 :17_4_0 :17_5_0 :17_c0_0 :17_c1_0 :17_c2_0" shape="6602.09,5637.38 6615.68,5636.75 6615.66,5631.22 6616.09,5627.14 6616.76,5623.80 6617.49,5620.45 6618.08,5616.38 6618.34,5610.84 6604.74,5610.79 6603.42,5614.42 6601.79,5615.95 6599.50,5617.30 6596.56,5618.46 6592.98,5619.43 6595.96,5632.70 6599.24,5632.64 6600.42,5633.21 6601.29,5634.20 6601.85,5635.58" radius="6.00">
        <request index="0" response="101000000" foes="101001000" cont="0"/>
        <request index="1" response="011000000" foes="011111000" cont="0"/>
        <request index="2" response="011000000" foes="011100000" cont="0"/>
        <request index="3" response="110000011" foes="110100011" cont="0"/>
        <request index="4" response="110000010" foes="110000010" cont="0"/>
        <request index="5" response="101001110" foes="101001110" cont="0"/>
        <request index="6" response="000000000" foes="000100111" cont="0"/>
        <request index="7" response="000000000" foes="000011110" cont="0"/>
        <request index="8" response="000000000" foes="000111001" cont="0"/>
    </junction>
    <junction id="17to10.taper" type="priority" x="5083.73" y="6004.44" incLanes="17to10_0 17to10_1" intLanes=":17to10.taper_0_0 :17to10.taper_0_1 :17to10.taper_0_2 :17to10.taper_0_3" shape="5093.27,6004.10 5090.28,5999.84 5077.18,6009.04 5085.68,6021.15 5088.37,6018.40 5089.35,6015.54 5089.60,6009.71 5090.58,6006.85" radius="8.00">
        <request index="0" response="0000" foes="0000" cont="0"/>
        <request index="1" response="0000" foes="0000" cont="0"/>
        <request index="2" response="0000" foes="0000" cont="0"/>
        <request index="3" response="0000" foes="0000" cont="0"/>
    </junction>
    <junction id="17to16.taper" type="priority" x="6609.89" y="6120.86" incLanes="17to16_0 17to16_1" intLanes=":17to16.taper_0_0 :17to16.taper_0_1 :17to16.taper_0_2" shape="6609.89,6128.86 6621.49,6128.86 6621.02,6125.28 6619.83,6122.80 6616.75,6118.92 6615.56,6116.44 6615.09,6112.86 6609.89,6112.86" radius="8.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="17to19.taper" type="priority" x="6614.31" y="4434.87" incLanes="17to19_0 17to19_1" intLanes=":17to19.taper_0_0 :17to19.taper_0_1" shape="6614.34,4426.87 6605.94,4426.84 6606.16,4430.29 6606.75,4432.80 6608.27,4436.89 6608.86,4439.40 6609.08,4442.85 6614.28,4442.87" radius="8.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="18" type="traffic_light" x="8004.07" y="6231.36" incLanes="7to18.pocket_0 7to18.pocket_1 7to18.pocket_2 7to18.pocket_3 20to18.pocket_0 20to18.pocket_1 20to18.pocket_2 20to18.pocket_3 16to18.pocket_0 16to18.pocket_1 16to18.pocket_2 :18_w1_0 :18_w2_0 :18_w0_0" intLanes=":18_0_0 :18_1_0 :18_1_1 :18_3_0 :18_3_1 :18_5_0 :18_6_0 :18_7_0 :18_c0_0 :18_c1_0 :18_c2_0" shape="7992.90,6246.95 8012.89,6246.39 8012.87,6238.85 8013.10,6233.21 8013.28,6228.57 8013.10,6223.97 8012.25,6218.50 8010.44,6211.24 7991.19,6216.67 7991.60,6218.94 7991.43,6220.84 7990.70,6222.38 7989.39,6223.56 7987.52,6224.38 7985.07,6224.84 7986.76,6241.55 7990.10,6241.88 7991.28,6242.60 7992.14,6243.68 7992.68,6245.13" radius="6.00">
        <request index="0"  response="10100000000" foes="10100000000" cont="0"/>
        <request index="1"  response="01100000000" foes="01111100000" cont="0"/>
        <request index="2"  response="01100000000" foes="01111100000" cont="0"/>
        <request index="3"  response="01100000000" foes="01110000000" cont="0"/>
        <request index="4"  response="01100000000" foes="01110000000" cont="0"/>
        <request index="5"  response="11000000110" foes="11010000110" cont="0"/>
        <request index="6"  response="11000000110" foes="11000000110" cont="0"/>
        <request index="7"  response="10100111110" foes="10100111110" cont="0"/>
        <request index="8"  response="00000000000" foes="00010011111" cont="0"/>
        <request index="9"  response="00000000000" foes="00001111110" cont="0"/>
        <request index="10" response="00000000000" foes="00011100001" cont="0"/>
    </junction>
    <junction id="18to16.taper" type="priority" x="6720.39" y="6231.36" incLanes="18to16_0 18to16_1 18to16_2" intLanes=":18to16.taper_0_0 :18to16.taper_0_1 :18to16.taper_0_2" shape="6728.39,6239.76 6728.39,6231.36 6712.39,6231.36 6712.39,6242.96 6715.84,6242.72 6718.35,6242.13 6722.43,6240.59 6724.94,6240.00" radius="8.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="18to20.taper" type="priority" x="6732.02" y="2767.02" incLanes="18to20_0 18to20_1 18to20_2" intLanes=":18to20.taper_0_0 :18to20.taper_0_1 :18to20.taper_0_2" shape="6737.60,2777.19 6739.75,2769.07 6724.29,2764.97 6721.32,2776.19 6724.71,2776.84 6727.29,2776.91 6731.63,2776.46 6734.21,2776.53" radius="8.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="18to7.taper" type="priority" x="8054.17" y="8022.34" incLanes="18to7_0 18to7_1 18to7_2" intLanes=":18to7.taper_0_0 :18to7.taper_0_1" shape="8054.17,8022.49 8062.57,8022.25 8062.56,8021.95 8054.17,8022.19" radius="1.50">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="19" type="traffic_light" x="6614.72" y="4324.37" incLanes="20to19.pocket_0 20to19.pocket_1 20to19.pocket_2 15to19.pocket_0 15to19.pocket_1 15to19.pocket_2 17to19.pocket_0 17to19.pocket_1 17to19.pocket_2 :19_w1_0 :19_w2_0 :19_w0_0" intLanes=":19_0_0 :19_1_0 :19_2_0 :19_3_0 :19_4_0 :19_5_0 :19_c0_0 :19_c1_0 :19_c2_0" shape="6623.22,4309.99 6609.62,4309.90 6608.59,4313.22 6607.32,4314.37 6605.55,4315.18 6603.28,4315.65 6600.51,4315.79 6600.29,4332.58 6603.62,4333.29 6604.78,4334.14 6605.61,4335.32 6606.11,4336.83 6606.27,4338.66 6619.87,4338.71 6620.13,4332.57 6620.74,4328.05 6621.53,4324.35 6622.32,4320.65 6622.94,4316.14" radius="6.00">
        <request index="0" response="101000000" foes="101001000" cont="0"/>
        <request index="1" response="011100000" foes="011101000" cont="0"/>
        <request index="2" response="011100000" foes="011100000" cont="0"/>
        <request index="3" response="110100011" foes="110100011" cont="0"/>
        <request index="4" response="110000000" foes="110000000" cont="0"/>
        <request index="5" response="101000000" foes="101001110" cont="0"/>
        <request index="6" response="000000000" foes="000100111" cont="0"/>
        <request index="7" response="000000000" foes="000011110" cont="0"/>
        <request index="8" response="000000000" foes="000111001" cont="0"/>
    </junction>
    <junction id="19to15.taper" type="priority" x="5098.93" y="4304.68" incLanes="19to15_0 19to15_1 19to15_2" intLanes=":19to15.taper_0_0 :19to15.taper_0_1 :19to15.taper_0_2" shape="5106.82,4313.18 5106.93,4304.78 5090.93,4304.58 5090.78,4316.17 5094.23,4315.98 5096.75,4315.42 5100.85,4313.93 5103.37,4313.37" radius="8.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="19to17.taper" type="priority" x="6610.30" y="5513.74" incLanes="19to17_0 19to17_1" intLanes=":19to17.taper_0_0 :19to17.taper_0_1" shape="6615.53,5505.76 6610.33,5505.74 6610.27,5521.74 6618.67,5521.77 6618.45,5518.32 6617.86,5515.81 6616.34,5511.72 6615.75,5509.21" radius="8.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="19to20.taper" type="priority" x="6615.89" y="2848.84" incLanes="19to20_0 19to20_1" intLanes=":19to20.taper_0_0 :19to20.taper_0_1 :19to20.taper_0_2" shape="6616.56,2840.87 6605.01,2839.89 6605.18,2843.50 6606.15,2846.07 6608.89,2850.19 6609.86,2852.77 6610.03,2856.37 6615.21,2856.81" radius="8.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="1to2.taper" type="priority" x="6511.31" y="12817.50" incLanes="1to2_0 1to2_1 1to2_2" intLanes=":1to2.taper_0_0" shape="6519.20,12816.21 6518.36,12811.08 6514.92,12811.40 6512.35,12811.22 6508.07,12810.36 6505.50,12810.18 6502.06,12810.50 6503.42,12818.79" radius="8.00">
        <request index="0" response="0" foes="0" cont="0"/>
    </junction>
    <junction id="1to3.taper" type="priority" x="1547.02" y="9257.12" incLanes="1to3_0 1to3_1 1to3_2" intLanes=":1to3.taper_0_0 :1to3.taper_0_1 :1to3.taper_0_2" shape="1539.20,9265.69 1547.58,9265.10 1546.46,9249.14 1534.89,9249.96 1535.36,9253.38 1536.13,9255.84 1537.96,9259.80 1538.72,9262.26" radius="8.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="2" type="traffic_light" x="6620.36" y="12799.65" incLanes="6to2.pocket_0 6to2.pocket_1 1to2.pocket_0 1to2.pocket_1 :2_w1_0 :2_w0_0" intLanes=":2_0_0 :2_1_0 :2_c0_0 :2_c1_0" shape="6625.41,12790.18 6615.02,12790.34 6614.52,12793.15 6613.86,12794.22 6612.93,12795.05 6611.73,12795.66 6610.25,12796.04 6612.45,12809.46 6616.48,12808.32 6619.77,12806.35 6622.31,12803.55 6624.09,12799.93 6625.13,12795.47" radius="4.90">
        <request index="0" response="1100" foes="1100" cont="0"/>
        <request index="1" response="1100" foes="1100" cont="0"/>
        <request index="2" response="0000" foes="0011" cont="0"/>
        <request index="3" response="0000" foes="0011" cont="0"/>
    </junction>
    <junction id="20" type="traffic_light" x="6625.20" y="2738.73" incLanes="18to20.pocket_0 18to20.pocket_1 18to20.pocket_2 18to20.pocket_3 21to20.pocket_0 21to20.pocket_1 21to20.pocket_2 21to20.pocket_3 22to20.pocket_0 22to20.pocket_1 22to20.pocket_2 22to20.pocket_3 19to20.pocket_0 19to20.pocket_1 19to20.pocket_2 19to20.pocket_3 :20_w1_0 :20_w2_0 :20_w3_0 :20_w0_0" intLanes=":20_0_0 :20_1_0 :20_2_0 :20_3_0 :20_4_0 :20_5_0 :20_6_0 :20_7_0 :20_8_0 :20_9_0 :20_10_0 :20_11_0 :20_c0_0 :20_c1_0 :20_c2_0 :20_c3_0" shape="6636.29,2753.67 6641.41,2734.33 6639.52,2733.44 6637.73,2731.80 6636.03,2729.39 6634.43,2726.24 6632.92,2722.32 6631.50,2717.65 6615.29,2722.05 6614.90,2725.38 6613.64,2726.64 6611.65,2727.65 6608.95,2728.39 6605.54,2728.86 6607.05,2745.59 6610.26,2746.55 6611.29,2748.02 6611.93,2750.15 6612.19,2752.93 6612.07,2756.38 6628.81,2757.80 6629.86,2754.68 6630.93,2753.78 6632.36,2753.30 6634.14,2753.27" radius="6.00">
        <request index="0"  response="1001000000000000" foes="1001000100010000" cont="0"/>
        <request index="1"  response="0101000000000000" foes="0101111100110000" cont="0"/>
        <request index="2"  response="0011000011000000" foes="0011110011110000" cont="0"/>
        <request index="3"  response="0011000010000000" foes="0011000010000000" cont="0"/>
        <request index="4"  response="1010000110000111" foes="1010100110000111" cont="0"/>
        <request index="5"  response="0110011110000110" foes="0110011110000110" cont="0"/>
        <request index="6"  response="0110000000000000" foes="0110010000000100" cont="0"/>
        <request index="7"  response="0101000000000000" foes="0101010000111100" cont="0"/>
        <request index="8"  response="1100000000000011" foes="1100110000110011" cont="0"/>
        <request index="9"  response="1100000000000010" foes="1100000000100010" cont="0"/>
        <request index="10" response="1010000111000110" foes="1010000111100110" cont="0"/>
        <request index="11" response="1001000100010110" foes="1001000100010110" cont="0"/>
        <request index="12" response="0000000000000000" foes="0000100010001111" cont="0"/>
        <request index="13" response="0000000000000000" foes="0000010001111100" cont="0"/>
        <request index="14" response="0000000000000000" foes="0000001111100010" cont="0"/>
        <request index="15" response="0000000000000000" foes="0000111100010001" cont="0"/>
    </junction>
    <junction id="20to18.taper" type="priority" x="7974.04" y="6125.02" incLanes="20to18_0 20to18_1 20to18_2" intLanes=":20to18.taper_0_0 :20to18.taper_0_1 :20to18.taper_0_2" shape="7976.21,6132.72 7987.38,6129.57 7986.21,6126.31 7984.96,6124.05 7982.37,6120.55 7981.12,6118.29 7979.95,6115.04 7971.87,6117.32" radius="8.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="20to19.taper" type="priority" x="6615.45" y="4213.87" incLanes="20to19_0 20to19_1" intLanes=":20to19.taper_0_0 :20to19.taper_0_1" shape="6620.70,4205.90 6615.50,4205.87 6615.40,4221.87 6623.80,4221.93 6623.58,4218.47 6623.01,4215.96 6621.49,4211.87 6620.92,4209.36" radius="8.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="20to21.taper" type="priority" x="5136.80" y="2230.19" incLanes="20to21_0 20to21_1" intLanes=":20to21.taper_0_0 :20to21.taper_0_1" shape="5143.11,2237.35 5144.51,2232.34 5129.09,2228.04 5126.84,2236.14 5130.23,2236.83 5132.81,2236.94 5137.15,2236.55 5139.72,2236.65" radius="8.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="20to22.taper" type="priority" x="5119.84" y="2690.04" incLanes="20to22_0 20to22_1" intLanes=":20to22.taper_0_0 :20to22.taper_0_1 :20to22.taper_0_2" shape="5127.67,2695.50 5127.84,2690.30 5111.84,2689.78 5111.47,2701.38 5115.06,2701.02 5117.58,2699.91 5121.55,2696.96 5124.08,2695.85" radius="8.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="21" type="traffic_light" x="5030.35" y="2200.55" incLanes="20to21.pocket_0 20to21.pocket_1 20to21.pocket_2 24to21.pocket_0 24to21.pocket_1 24to21.pocket_2 22to21.pocket_0 22to21.pocket_1 22to21.pocket_2 :21_w1_0 :21_w2_0 :21_w0_0" intLanes=":21_0_0 :21_1_0 :21_2_0 :21_3_0 :21_4_0 :21_5_0 :21_c0_0 :21_c1_0 :21_c2_0" shape="5047.70,2214.10 5051.35,2201.00 5044.95,2199.02 5040.35,2197.18 5036.72,2195.25 5033.21,2193.05 5028.97,2190.35 5023.15,2186.95 5016.55,2198.84 5018.11,2200.10 5019.32,2201.94 5020.16,2204.36 5020.63,2207.36 5020.75,2210.95 5020.49,2215.11 5034.03,2216.43 5035.81,2213.51 5037.74,2212.86 5040.36,2212.74 5043.68,2213.15" radius="6.00">
        <request index="0" response="101000000" foes="101001000" cont="0"/>
        <request index="1" response="011000000" foes="011111000" cont="0"/>
        <request index="2" response="011000000" foes="011100000" cont="0"/>
        <request index="3" response="110000011" foes="110100011" cont="0"/>
        <request index="4" response="110000010" foes="110000010" cont="0"/>
        <request index="5" response="101001110" foes="101001110" cont="0"/>
        <request index="6" response="000000000" foes="000100111" cont="0"/>
        <request index="7" response="000000000" foes="000011110" cont="0"/>
        <request index="8" response="000000000" foes="000111001" cont="0"/>
    </junction>
    <junction id="21to20.taper" type="priority" x="6596.29" y="2632.08" incLanes="21to20_0 21to20_1" intLanes=":21to20.taper_0_0 :21to20.taper_0_1 :21to20.taper_0_2" shape="6598.38,2639.80 6609.58,2636.77 6608.19,2633.44 6606.39,2631.35 6602.40,2628.42 6600.61,2626.33 6599.22,2623.00 6594.20,2624.36" radius="8.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="21to22.taper" type="priority" x="5014.16" y="2576.07" incLanes="21to22_0 21to22_1" intLanes=":21to22.taper_0_0 :21to22.taper_0_1 :21to22.taper_0_2" shape="5019.70,2568.30 5014.50,2568.08 5013.81,2584.06 5025.40,2584.56 5025.08,2580.97 5024.01,2578.43 5021.10,2574.43 5020.02,2571.90" radius="8.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="21to24.taper" type="priority" x="3664.09" y="1427.82" incLanes="21to24_0 21to24_1" intLanes=":21to24.taper_0_0 :21to24.taper_0_1" shape="3669.49,1435.69 3671.48,1430.88 3656.70,1424.76 3653.48,1432.51 3656.76,1433.62 3659.31,1434.03 3663.66,1434.17 3666.21,1434.58" radius="8.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="22" type="traffic_light" x="5009.39" y="2686.47" incLanes="20to22.pocket_0 20to22.pocket_1 20to22.pocket_2 20to22.pocket_3 21to22.pocket_0 21to22.pocket_1 21to22.pocket_2 21to22.pocket_3 23to22.pocket_0 23to22.pocket_1 23to22.pocket_2 23to22.pocket_3 15to22.pocket_0 15to22.pocket_1 15to22.pocket_2 15to22.pocket_3 :22_w1_0 :22_w2_0 :22_w3_0 :22_w0_0" intLanes=":22_0_0 :22_1_0 :22_2_0 :22_3_0 :22_4_0 :22_5_0 :22_6_0 :22_7_0 :22_8_0 :22_9_0 :22_10_0 :22_11_0 :22_c0_0 :22_c1_0 :22_c2_0 :22_c3_0" shape="5026.66,2698.63 5027.21,2681.84 5023.93,2680.40 5022.84,2678.69 5022.11,2676.32 5021.74,2673.29 5021.73,2669.60 5004.95,2668.88 5003.36,2672.21 5001.51,2673.37 4998.95,2674.20 4995.69,2674.70 4991.72,2674.87 4991.72,2691.67 4995.04,2693.05 4996.18,2694.77 4996.98,2697.19 4997.44,2700.29 4997.56,2704.08 5017.56,2704.34 5018.61,2701.04 5019.87,2699.92 5021.64,2699.14 5023.90,2698.71" radius="6.00">
        <request index="0"  response="1001000000010000" foes="1001000000010000" cont="0"/>
        <request index="1"  response="0101111000110000" foes="0101111100110000" cont="0"/>
        <request index="2"  response="0011110011110000" foes="0011110011110000" cont="0"/>
        <request index="3"  response="0011000000000000" foes="0011100010000000" cont="0"/>
        <request index="4"  response="1010000000000000" foes="1010100010000111" cont="0"/>
        <request index="5"  response="0110011000000000" foes="0110011110000110" cont="0"/>
        <request index="6"  response="0110010000000000" foes="0110010000000100" cont="0"/>
        <request index="7"  response="0101110000111000" foes="0101110000111100" cont="0"/>
        <request index="8"  response="1100110000100010" foes="1100110000100010" cont="0"/>
        <request index="9"  response="1100000000000000" foes="1100000000100010" cont="0"/>
        <request index="10" response="1010000000000000" foes="1010000111100110" cont="0"/>
        <request index="11" response="1001000000011000" foes="1001000110011110" cont="0"/>
        <request index="12" response="0000000000000000" foes="0000100010001111" cont="0"/>
        <request index="13" response="0000000000000000" foes="0000010001111100" cont="0"/>
        <request index="14" response="0000000000000000" foes="0000001111100010" cont="0"/>
        <request index="15" response="0000000000000000" foes="0000111100010001" cont="0"/>
    </junction>
    <junction id="22to15.taper" type="priority" x="4989.87" y="4192.75" incLanes="22to15_0 22to15_1 22to15_2" intLanes=":22to15.taper_0_0 :22to15.taper_0_1 :22to15.taper_0_2 :22to15.taper_0_3" shape="4998.38,4184.86 4989.98,4184.75 4989.77,4200.75 5004.57,4200.94 5004.14,4197.36 5002.98,4194.86 4999.95,4190.94 4998.80,4188.45" radius="8.00">
        <request index="0" response="0000" foes="0000" cont="0"/>
        <request index="1" response="0000" foes="0000" cont="0"/>
        <request index="2" response="0000" foes="0000" cont="0"/>
        <request index="3" response="0000" foes="0000" cont="0"/>
    </junction>
    <junction id="22to20.taper" type="priority" x="6515.15" y="2748.68" incLanes="22to20_0 22to20_1" intLanes=":22to20.taper_0_0 :22to20.taper_0_1 :22to20.taper_0_2" shape="6523.12,2747.96 6522.07,2736.41 6518.55,2737.20 6516.18,2738.61 6512.60,2742.02 6510.24,2743.43 6506.71,2744.22 6507.18,2749.40" radius="8.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="22to21.taper" type="priority" x="5019.65" y="2310.53" incLanes="22to21_0 22to21_1" intLanes=":22to21.taper_0_0 :22to21.taper_0_1" shape="5020.42,2302.57 5012.06,2301.75 5011.97,2305.21 5012.31,2307.77 5013.45,2311.98 5013.80,2314.53 5013.70,2317.99 5018.87,2318.49" radius="8.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="22to23.taper" type="priority" x="3535.52" y="2686.47" incLanes="22to23_0 22to23_1" intLanes=":22to23.taper_0_0 :22to23.taper_0_1" shape="3543.52,2691.67 3543.52,2686.47 3527.52,2686.47 3527.52,2694.87 3530.97,2694.63 3533.48,2694.04 3537.56,2692.50 3540.07,2691.91" radius="8.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="23" type="traffic_light" x="3425.02" y="2686.47" incLanes="22to23.pocket_0 22to23.pocket_1 22to23.pocket_2 24to23.pocket_0 24to23.pocket_1 24to23.pocket_2 14to23.pocket_0 14to23.pocket_1 14to23.pocket_2 :23_w1_0 :23_w2_0 :23_w0_0" intLanes=":23_0_0 :23_1_0 :23_2_0 :23_3_0 :23_4_0 :23_5_0 :23_c0_0 :23_c1_0 :23_c2_0" shape="3440.01,2694.87 3440.01,2681.27 3436.75,2680.61 3435.67,2679.78 3434.96,2678.62 3434.62,2677.13 3434.64,2675.30 3421.12,2673.88 3420.29,2679.64 3419.31,2683.85 3418.32,2687.30 3417.44,2690.75 3416.79,2694.99 3416.52,2700.77 3430.12,2700.87 3431.24,2697.54 3432.61,2696.37 3434.54,2695.54 3437.00,2695.04" radius="6.00">
        <request index="0" response="101001000" foes="101001000" cont="0"/>
        <request index="1" response="011111000" foes="011111000" cont="0"/>
        <request index="2" response="011000000" foes="011100000" cont="0"/>
        <request index="3" response="110000000" foes="110100011" cont="0"/>
        <request index="4" response="110000000" foes="110000010" cont="0"/>
        <request index="5" response="101001100" foes="101001110" cont="0"/>
        <request index="6" response="000000000" foes="000100111" cont="0"/>
        <request index="7" response="000000000" foes="000011110" cont="0"/>
        <request index="8" response="000000000" foes="000111001" cont="0"/>
    </junction>
    <junction id="23to14.taper" type="priority" x="3414.51" y="4182.74" incLanes="23to14_0 23to14_1" intLanes=":23to14.taper_0_0 :23to14.taper_0_1" shape="3419.77,4174.78 3414.57,4174.74 3414.45,4190.74 3422.85,4190.80 3422.64,4187.35 3422.07,4184.83 3420.55,4180.74 3419.98,4178.23" radius="8.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="23to22.taper" type="priority" x="4898.89" y="2686.47" incLanes="23to22_0 23to22_1" intLanes=":23to22.taper_0_0 :23to22.taper_0_1 :23to22.taper_0_2" shape="4906.89,2686.47 4906.89,2674.87 4903.31,2675.34 4900.83,2676.53 4896.95,2679.61 4894.47,2680.80 4890.89,2681.27 4890.89,2686.47" radius="8.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="23to24.taper" type="priority" x="3538.06" y="1493.36" incLanes="23to24_0 23to24_1" intLanes=":23to24.taper_0_0 :23to24.taper_0_1" shape="3539.79,1485.55 3531.59,1483.73 3531.08,1487.15 3531.11,1489.73 3531.73,1494.04 3531.77,1496.62 3531.25,1500.04 3536.32,1501.17" radius="8.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="24" type="traffic_light" x="3562.02" y="1385.49" incLanes="21to24.pocket_0 21to24.pocket_1 21to24.pocket_2 13to24.pocket_0 13to24.pocket_1 13to24.pocket_2 23to24.pocket_0 23to24.pocket_1 23to24.pocket_2 :24_w1_0 :24_w2_0 :24_w0_0" intLanes=":24_0_0 :24_1_0 :24_2_0 :24_3_0 :24_4_0 :24_5_0 :24_c0_0 :24_c1_0 :24_c2_0" shape="3570.59,1398.14 3575.80,1385.57 3570.63,1383.18 3566.98,1381.03 3564.09,1379.03 3561.19,1377.05 3557.51,1374.98 3552.30,1372.70 3547.37,1385.37 3550.20,1387.82 3550.94,1389.80 3551.23,1392.28 3551.08,1395.26 3550.47,1398.75 3563.75,1401.70 3565.09,1398.70 3566.11,1397.88 3567.37,1397.51 3568.86,1397.60" radius="6.00">
        <request index="0" response="101000000" foes="101001000" cont="0"/>
        <request index="1" response="011000000" foes="011111000" cont="0"/>
        <request index="2" response="011000000" foes="011100000" cont="0"/>
        <request index="3" response="110000011" foes="110100011" cont="0"/>
        <request index="4" response="110000010" foes="110000010" cont="0"/>
        <request index="5" response="101001110" foes="101001110" cont="0"/>
        <request index="6" response="000000000" foes="000100111" cont="0"/>
        <request index="7" response="000000000" foes="000011110" cont="0"/>
        <request index="8" response="000000000" foes="000111001" cont="0"/>
    </junction>
    <junction id="24to13.taper" type="priority" x="110.26" y="21.28" incLanes="24to13_0 24to13_1" intLanes=":24to13.taper_0_0" shape="109.46,26.42 110.41,21.31 110.11,21.25 109.16,26.37" radius="1.50">
        <request index="0" response="0" foes="0" cont="0"/>
    </junction>
    <junction id="24to21.taper" type="priority" x="4933.73" y="2146.92" incLanes="24to21_0 24to21_1" intLanes=":24to21.taper_0_0 :24to21.taper_0_1" shape="4940.73,2150.80 4944.80,2143.46 4941.67,2141.99 4939.19,2141.29 4934.88,2140.66 4932.39,2139.96 4929.26,2138.49 4926.74,2143.03" radius="8.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="24to23.taper" type="priority" x="3436.59" y="2576.58" incLanes="24to23_0 24to23_1" intLanes=":24to23.taper_0_0 :24to23.taper_0_1" shape="3442.60,2569.17 3437.43,2568.62 3435.75,2584.54 3444.11,2585.42 3444.23,2581.96 3443.91,2579.40 3442.80,2575.18 3442.47,2572.63" radius="8.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="2to1.taper" type="priority" x="1960.98" y="13562.39" incLanes="2to1_0 2to1_1 2to1_2" intLanes=":2to1.taper_0_0 :2to1.taper_0_1" shape="1962.34,13570.68 1960.98,13562.39 1962.34,13570.68" radius="1.50">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="2to6.taper" type="priority" x="6590.65" y="10884.16" incLanes="2to6_0 2to6_1" intLanes=":2to6.taper_0_0 :2to6.taper_0_1" shape="6585.57,10892.24 6590.77,10892.16 6590.53,10876.16 6582.13,10876.29 6582.42,10879.74 6583.05,10882.24 6584.65,10886.29 6585.28,10888.79" radius="8.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="3" type="traffic_light" x="1539.24" y="9146.89" incLanes="1to3.pocket_0 1to3.pocket_1 1to3.pocket_2 1to3.pocket_3 4to3.pocket_0 4to3.pocket_1 4to3.pocket_2 12to3.pocket_0 12to3.pocket_1 12to3.pocket_2 12to3.pocket_3 :3_w1_0 :3_w2_0 :3_w0_0" intLanes=":3_0_0 :3_0_1 :3_2_0 :3_3_0 :3_4_0 :3_5_0 :3_6_0 :3_6_1 :3_c0_0 :3_c1_0 :3_c2_0" shape="1528.52,9159.80 1548.47,9158.40 1549.59,9154.53 1551.20,9152.69 1553.52,9150.91 1556.53,9149.19 1560.24,9147.53 1554.00,9131.93 1550.77,9132.52 1549.51,9132.14 1548.50,9131.31 1547.73,9130.02 1547.20,9128.29 1527.62,9132.39 1528.60,9138.13 1528.89,9142.42 1528.76,9146.00 1528.48,9149.60 1528.32,9153.95" radius="6.00">
        <request index="0"  response="10100000000" foes="10100010000" cont="0"/>
        <request index="1"  response="10100000000" foes="10100010000" cont="0"/>
        <request index="2"  response="01111000000" foes="01111010000" cont="0"/>
        <request index="3"  response="01111000000" foes="01111000000" cont="0"/>
        <request index="4"  response="11011000111" foes="11011000111" cont="0"/>
        <request index="5"  response="11000000000" foes="11000000000" cont="0"/>
        <request index="6"  response="10100000000" foes="10100011100" cont="0"/>
        <request index="7"  response="10100000000" foes="10100011100" cont="0"/>
        <request index="8"  response="00000000000" foes="00011001111" cont="0"/>
        <request index="9"  response="00000000000" foes="00000111100" cont="0"/>
        <request index="10" response="00000000000" foes="00011110011" cont="0"/>
    </junction>
    <junction id="3to1.taper" type="priority" x="1844.15" y="13470.01" incLanes="3to1_0 3to1_1 3to1_2" intLanes=":3to1.taper_0_0 :3to1.taper_0_1" shape="1844.15,13470.01 1852.53,13469.42 1844.15,13470.01" radius="1.50">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="3to12.taper" type="priority" x="1084.55" y="6029.36" incLanes="3to12_0 3to12_1 3to12_2" intLanes=":3to12.taper_0_0 :3to12.taper_0_1 :3to12.taper_0_2" shape="1077.39,6038.49 1085.71,6037.28 1083.40,6021.44 1071.92,6023.12 1072.65,6026.50 1073.60,6028.90 1075.71,6032.71 1076.66,6035.11" radius="8.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="3to4.taper" type="priority" x="3625.75" y="8158.96" incLanes="3to4_0 3to4_1 3to4_2" intLanes=":3to4.taper_0_0 :3to4.taper_0_1 :3to4.taper_0_2" shape="3632.98,8155.54 3628.02,8145.05 3625.00,8146.74 3622.98,8148.35 3619.96,8151.49 3617.94,8153.10 3614.93,8154.79 3618.52,8162.38" radius="8.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="4" type="traffic_light" x="3725.62" y="8111.67" incLanes="5to4.pocket_0 5to4.pocket_1 5to4.pocket_2 5to4.pocket_3 11to4.pocket_0 11to4.pocket_1 11to4.pocket_2 3to4.pocket_0 3to4.pocket_1 3to4.pocket_2 3to4.pocket_3 :4_w1_0 :4_w2_0 :4_w0_0" intLanes=":4_0_0 :4_0_1 :4_2_0 :4_3_0 :4_4_0 :4_5_0 :4_6_0 :4_6_1 :4_c0_0 :4_c1_0 :4_c2_0" shape="3739.27,8123.74 3739.95,8103.75 3736.72,8102.75 3735.60,8101.61 3734.81,8100.03 3734.35,8098.02 3734.22,8095.57 3720.62,8095.41 3719.10,8099.35 3717.24,8101.36 3714.64,8103.39 3711.30,8105.45 3707.23,8107.54 3715.79,8125.62 3720.41,8123.70 3723.99,8122.80 3727.11,8122.64 3730.32,8122.93 3734.19,8123.39" radius="5.83">
        <request index="0"  response="10100000000" foes="10100010000" cont="0"/>
        <request index="1"  response="10100000000" foes="10100010000" cont="0"/>
        <request index="2"  response="01111100000" foes="01111110000" cont="0"/>
        <request index="3"  response="01111000000" foes="01111000000" cont="0"/>
        <request index="4"  response="11011000111" foes="11011000111" cont="0"/>
        <request index="5"  response="11000000000" foes="11000000100" cont="0"/>
        <request index="6"  response="10100000000" foes="10100011100" cont="0"/>
        <request index="7"  response="10100000000" foes="10100011100" cont="0"/>
        <request index="8"  response="00000000000" foes="00011001111" cont="0"/>
        <request index="9"  response="00000000000" foes="00000111100" cont="0"/>
        <request index="10" response="00000000000" foes="00011110011" cont="0"/>
    </junction>
    <junction id="4to11.taper" type="priority" x="3750.86" y="6051.64" incLanes="4to11_0 4to11_1" intLanes=":4to11.taper_0_0 :4to11.taper_0_1 :4to11.taper_0_2" shape="3750.96,6043.64 3739.36,6043.50 3739.79,6047.08 3740.94,6049.58 3743.98,6053.49 3745.13,6055.99 3745.56,6059.58 3750.76,6059.64" radius="8.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="4to3.taper" type="priority" x="1641.83" y="9105.83" incLanes="4to3_0 4to3_1 4to3_2" intLanes=":4to3.taper_0_0 :4to3.taper_0_1" shape="1645.09,9113.57 1641.97,9105.77 1641.69,9105.89 1644.81,9113.68" radius="1.50">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="4to5.taper" type="priority" x="4872.36" y="8150.21" incLanes="4to5_0 4to5_1 4to5_2" intLanes=":4to5.taper_0_0 :4to5.taper_0_1" shape="4872.51,8150.22 4872.79,8141.82 4872.49,8141.81 4872.21,8150.21" radius="1.50">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="5" type="traffic_light" x="4982.80" y="8153.92" incLanes="6to5.pocket_0 6to5.pocket_1 6to5.pocket_2 9to5.pocket_0 9to5.pocket_1 9to5.pocket_2 4to5.pocket_0 4to5.pocket_1 4to5.pocket_2 :5_w1_0 :5_w2_0 :5_w0_0" intLanes=":5_0_0 :5_1_0 :5_2_0 :5_3_0 :5_4_0 :5_5_0 :5_c0_0 :5_c1_0 :5_c2_0" shape="4982.69,8169.81 4994.28,8162.70 4991.94,8158.33 4990.78,8154.85 4990.49,8151.74 4990.73,8148.49 4991.15,8144.58 4991.42,8139.50 4974.63,8139.24 4973.91,8142.55 4973.06,8143.69 4971.88,8144.48 4970.37,8144.93 4968.54,8145.04 4967.97,8161.83 4971.17,8162.14 4974.07,8162.86 4976.67,8163.99 4978.97,8165.52 4980.98,8167.46" radius="6.00">
        <request index="0" response="101000000" foes="101000000" cont="0"/>
        <request index="1" response="011000000" foes="011111000" cont="0"/>
        <request index="2" response="011000000" foes="011100000" cont="0"/>
        <request index="3" response="110000010" foes="110100010" cont="0"/>
        <request index="4" response="110000010" foes="110000010" cont="0"/>
        <request index="5" response="101001110" foes="101001110" cont="0"/>
        <request index="6" response="000000000" foes="000100111" cont="0"/>
        <request index="7" response="000000000" foes="000011110" cont="0"/>
        <request index="8" response="000000000" foes="000111001" cont="0"/>
    </junction>
    <junction id="5to4.taper" type="priority" x="3836.05" y="8115.38" incLanes="5to4_0 5to4_1 5to4_2" intLanes=":5to4.taper_0_0 :5to4.taper_0_1 :5to4.taper_0_2" shape="3843.76,8124.05 3844.05,8115.65 3828.05,8115.11 3827.66,8126.70 3831.12,8126.58 3833.65,8126.08 3837.78,8124.67 3840.30,8124.17" radius="8.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="5to6.taper" type="priority" x="6497.82" y="10711.16" incLanes="5to6_0 5to6_1" intLanes=":5to6.taper_0_0 :5to6.taper_0_1" shape="6504.42,10715.69 6509.17,10708.76 6506.19,10707.00 6503.78,10706.07 6499.55,10705.03 6497.15,10704.10 6494.17,10702.34 6491.22,10706.63" radius="8.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="5to9.taper" type="priority" x="4976.61" y="6543.71" incLanes="5to9_0 5to9_1 5to9_2" intLanes=":5to9.taper_0_0 :5to9.taper_0_1 :5to9.taper_0_2" shape="4978.98,6536.07 4967.91,6532.63 4967.11,6536.00 4966.93,6538.57 4967.19,6542.92 4967.01,6545.49 4966.22,6548.86 4974.24,6551.35" radius="8.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="6" type="traffic_light" x="6588.93" y="10773.68" incLanes="2to6.pocket_0 2to6.pocket_1 2to6.pocket_2 8to6.pocket_0 8to6.pocket_1 8to6.pocket_2 5to6.pocket_0 5to6.pocket_1 5to6.pocket_2 :6_w1_0 :6_w2_0 :6_w0_0" intLanes=":6_0_0 :6_1_0 :6_2_0 :6_3_0 :6_4_0 :6_5_0 :6_c0_0 :6_c1_0 :6_c2_0" shape="6580.76,10788.45 6594.36,10788.24 6594.54,10782.61 6595.28,10778.51 6596.52,10775.22 6598.25,10772.04 6600.41,10768.24 6602.97,10763.10 6590.59,10757.47 6588.66,10760.12 6587.49,10760.71 6586.19,10760.81 6584.74,10760.42 6583.16,10759.53 6575.47,10770.75 6577.02,10772.21 6578.31,10774.26 6579.32,10776.91 6580.07,10780.16 6580.55,10784.01" radius="6.00">
        <request index="0" response="101000000" foes="101001000" cont="0"/>
        <request index="1" response="011000000" foes="011111000" cont="0"/>
        <request index="2" response="011000000" foes="011100000" cont="0"/>
        <request index="3" response="110000011" foes="110100011" cont="0"/>
        <request index="4" response="110000010" foes="110000010" cont="0"/>
        <request index="5" response="101001110" foes="101001110" cont="0"/>
        <request index="6" response="000000000" foes="000100111" cont="0"/>
        <request index="7" response="000000000" foes="000011110" cont="0"/>
        <request index="8" response="000000000" foes="000111001" cont="0"/>
    </junction>
    <junction id="6to2.taper" type="priority" x="6618.65" y="12689.16" incLanes="6to2_0 6to2_1" intLanes=":6to2.taper_0_0" shape="6618.65,12689.16 6623.85,12689.08 6618.65,12689.16" radius="1.50">
        <request index="0" response="0" foes="0" cont="0"/>
    </junction>
    <junction id="6to5.taper" type="priority" x="5040.56" y="8248.13" incLanes="6to5_0 6to5_1" intLanes=":6to5.taper_0_0 :6to5.taper_0_1" shape="5040.31,8257.67 5044.74,8254.95 5036.38,8241.31 5029.22,8245.70 5031.22,8248.52 5033.04,8250.35 5036.49,8253.02 5038.30,8254.85" radius="8.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="6to8.taper" type="priority" x="6609.06" y="8074.28" incLanes="6to8_0 6to8_1" intLanes=":6to8.taper_0_0 :6to8.taper_0_1 :6to8.taper_0_2" shape="6609.12,8066.28 6597.52,8066.19 6597.97,8069.78 6599.13,8072.27 6602.19,8076.17 6603.35,8078.66 6603.80,8082.24 6609.00,8082.28" radius="8.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="7" type="traffic_light" x="8057.26" y="8132.80" incLanes="18to7.pocket_0 18to7.pocket_1 18to7.pocket_2 8to7.pocket_0 8to7.pocket_1 8to7.pocket_2 :7_w1_0 :7_w0_0" intLanes=":7_0_0 :7_0_1 :7_2_0 :7_2_1 :7_c0_0 :7_c1_0" shape="8065.39,8122.86 8048.59,8123.33 8046.64,8140.02 8052.52,8140.17 8057.30,8139.11 8060.97,8136.85 8063.54,8133.39 8065.02,8128.73" radius="6.00">
        <request index="0" response="110000" foes="110000" cont="0"/>
        <request index="1" response="110000" foes="110000" cont="0"/>
        <request index="2" response="110000" foes="110000" cont="0"/>
        <request index="3" response="110000" foes="110000" cont="0"/>
        <request index="4" response="000000" foes="001111" cont="0"/>
        <request index="5" response="000000" foes="001111" cont="0"/>
    </junction>
    <junction id="7to18.taper" type="priority" x="8007.16" y="6341.82" incLanes="7to18_0 7to18_1 7to18_2" intLanes=":7to18.taper_0_0 :7to18.taper_0_1 :7to18.taper_0_2" shape="7998.99,6350.05 8007.39,6349.82 8006.94,6333.82 7995.34,6334.15 7995.67,6337.59 7996.34,6340.08 7997.99,6344.12 7998.65,6346.61" radius="8.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="7to8.taper" type="priority" x="6719.62" y="7976.79" incLanes="7to8_0 7to8_1 7to8_2" intLanes=":7to8.taper_0_0 :7to8.taper_0_1 :7to8.taper_0_2" shape="6726.57,7986.08 6727.56,7977.73 6711.68,7975.85 6710.31,7987.37 6713.76,7987.54 6716.33,7987.25 6720.56,7986.20 6723.12,7985.90" radius="8.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="8" type="traffic_light" x="6609.89" y="7963.78" incLanes="7to8.pocket_0 7to8.pocket_1 7to8.pocket_2 7to8.pocket_3 16to8.pocket_0 16to8.pocket_1 16to8.pocket_2 16to8.pocket_3 9to8.pocket_0 9to8.pocket_1 9to8.pocket_2 9to8.pocket_3 6to8.pocket_0 6to8.pocket_1 6to8.pocket_2 6to8.pocket_3 :8_w1_0 :8_w2_0 :8_w3_0 :8_w0_0" intLanes=":8_0_0 :8_1_0 :8_2_0 :8_3_0 :8_4_0 :8_5_0 :8_6_0 :8_7_0 :8_8_0 :8_9_0 :8_10_0 :8_11_0 :8_c0_0 :8_c1_0 :8_c2_0 :8_c3_0" shape="6627.65,7977.57 6630.01,7957.71 6626.96,7956.45 6626.12,7955.23 6625.75,7953.62 6625.84,7951.62 6626.39,7949.22 6610.30,7944.38 6608.44,7947.12 6606.99,7947.67 6605.18,7947.68 6603.01,7947.14 6600.50,7946.05 6592.93,7961.05 6594.57,7962.38 6595.89,7964.57 6596.92,7967.63 6597.63,7971.54 6598.05,7976.31 6598.15,7981.94 6614.95,7982.07 6616.38,7978.90 6618.15,7977.94 6620.62,7977.40 6623.78,7977.28" radius="6.00">
        <request index="0"  response="1001000000010000" foes="1001000100010000" cont="0"/>
        <request index="1"  response="0101111000110000" foes="0101111100110000" cont="0"/>
        <request index="2"  response="0011110011110000" foes="0011110011110000" cont="0"/>
        <request index="3"  response="0011000000000000" foes="0011000010000000" cont="0"/>
        <request index="4"  response="1010000000000000" foes="1010100110000111" cont="0"/>
        <request index="5"  response="0110011000000000" foes="0110011110000110" cont="0"/>
        <request index="6"  response="0110010000000000" foes="0110010000000100" cont="0"/>
        <request index="7"  response="0101010000111000" foes="0101010000111100" cont="0"/>
        <request index="8"  response="1100110000110011" foes="1100110000110011" cont="0"/>
        <request index="9"  response="1100000000000000" foes="1100000000100010" cont="0"/>
        <request index="10" response="1010000000000000" foes="1010000111100110" cont="0"/>
        <request index="11" response="1001000000010000" foes="1001000100010110" cont="0"/>
        <request index="12" response="0000000000000000" foes="0000100010001111" cont="0"/>
        <request index="13" response="0000000000000000" foes="0000010001111100" cont="0"/>
        <request index="14" response="0000000000000000" foes="0000001111100010" cont="0"/>
        <request index="15" response="0000000000000000" foes="0000111100010001" cont="0"/>
    </junction>
    <junction id="8to16.taper" type="priority" x="6609.89" y="6341.86" incLanes="8to16_0 8to16_1" intLanes=":8to16.taper_0_0 :8to16.taper_0_1 :8to16.taper_0_2" shape="6604.69,6349.86 6609.89,6349.86 6609.89,6333.86 6598.29,6333.86 6598.76,6337.44 6599.95,6339.92 6603.03,6343.80 6604.22,6346.28" radius="8.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="8to6.taper" type="priority" x="6634.68" y="10673.09" incLanes="8to6_0 8to6_1" intLanes=":8to6.taper_0_0 :8to6.taper_0_1" shape="6642.73,10667.96 6637.99,10665.81 6631.37,10680.37 6639.01,10683.85 6640.23,10680.61 6640.73,10678.08 6641.01,10673.73 6641.51,10671.20" radius="8.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="8to7.taper" type="priority" x="7947.51" y="8119.98" incLanes="8to7_0 8to7_1 8to7_2" intLanes=":8to7.taper_0_0 :8to7.taper_0_1" shape="7947.51,8119.98 7948.49,8111.64 7947.51,8119.98" radius="1.50">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="8to9.taper" type="priority" x="5107.62" y="6488.79" incLanes="8to9_0 8to9_1" intLanes=":8to9.taper_0_0 :8to9.taper_0_1" shape="5112.35,6497.08 5114.73,6492.46 5100.51,6485.13 5096.66,6492.59 5099.84,6493.96 5102.34,6494.59 5106.67,6495.08 5109.17,6495.71" radius="8.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="9" type="traffic_light" x="5009.39" y="6438.19" incLanes="8to9.pocket_0 8to9.pocket_1 8to9.pocket_2 10to9.pocket_0 10to9.pocket_1 10to9.pocket_2 10to9.pocket_3 5to9.pocket_0 5to9.pocket_1 5to9.pocket_2 5to9.pocket_3 :9_w1_0 :9_w2_0 :9_w0_0" intLanes=":9_0_0 :9_1_0 :9_2_0 :9_3_0 :9_3_1 :9_5_0 :9_5_1 :9_7_0 :9_c0_0 :9_c1_0 :9_c2_0" shape="5020.11,6453.16 5026.34,6441.07 5023.35,6438.88 5022.28,6437.51 5021.48,6435.97 5020.97,6434.24 5020.75,6432.33 5000.76,6433.20 5000.56,6437.02 4999.68,6439.69 4998.33,6441.77 4996.73,6443.82 4995.07,6446.39 4993.56,6450.04 5012.66,6455.97 5014.28,6453.11 5015.42,6452.40 5016.76,6452.18 5018.33,6452.43" radius="6.00">
        <request index="0"  response="10100011000" foes="10100011000" cont="0"/>
        <request index="1"  response="01111111000" foes="01111111000" cont="0"/>
        <request index="2"  response="01100000000" foes="01110000000" cont="0"/>
        <request index="3"  response="11000000000" foes="11010000011" cont="0"/>
        <request index="4"  response="11000000000" foes="11010000011" cont="0"/>
        <request index="5"  response="11000000000" foes="11000000010" cont="0"/>
        <request index="6"  response="11000000000" foes="11000000010" cont="0"/>
        <request index="7"  response="10100011100" foes="10100011110" cont="0"/>
        <request index="8"  response="00000000000" foes="00010000111" cont="0"/>
        <request index="9"  response="00000000000" foes="00001111110" cont="0"/>
        <request index="10" response="00000000000" foes="00011111001" cont="0"/>
    </junction>
    <junction id="9to10.taper" type="priority" x="4987.60" y="6178.26" incLanes="9to10_0 9to10_1 9to10_2" intLanes=":9to10.taper_0_0 :9to10.taper_0_1 :9to10.taper_0_2 :9to10.taper_0_3" shape="4988.01,6170.27 4973.23,6169.51 4973.52,6173.11 4974.58,6175.65 4977.45,6179.68 4978.51,6182.22 4978.80,6185.82 4987.19,6186.25" radius="8.00">
        <request index="0" response="0000" foes="0000" cont="0"/>
        <request index="1" response="0000" foes="0000" cont="0"/>
        <request index="2" response="0000" foes="0000" cont="0"/>
        <request index="3" response="0000" foes="0000" cont="0"/>
    </junction>
    <junction id="9to5.taper" type="priority" x="4984.51" y="8043.44" incLanes="9to5_0 9to5_1 9to5_2" intLanes=":9to5.taper_0_0 :9to5.taper_0_1" shape="4992.91,8043.42 4984.51,8043.29 4984.51,8043.59 4992.91,8043.72" radius="1.50">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="9to8.taper" type="priority" x="6511.22" y="7914.02" incLanes="9to8_0 9to8_1" intLanes=":9to8.taper_0_0 :9to8.taper_0_1 :9to8.taper_0_2" shape="6518.36,7917.62 6523.59,7907.26 6520.18,7906.08 6517.43,7906.02 6512.58,7907.02 6509.83,7906.96 6506.42,7905.77 6504.08,7910.42" radius="8.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>

    <connection from="10to11" to="10to11.pocket" fromLane="1" toLane="1" contPos="0.00" via=":10to11.taper_0_0" dir="s" state="M"/>
    <connection from="10to11" to="10to11.pocket" fromLane="1" toLane="2" contPos="0.00" via=":10to11.taper_0_1" dir="s" state="M"/>
    <connection from="10to11" to="10to11.pocket" fromLane="2" toLane="3" contPos="0.00" via=":10to11.taper_0_2" dir="s" state="M"/>
    <connection from="10to11.pocket" to="11to4" fromLane="1" toLane="1" contPos="0.00" via=":11_0_0" tl="11" linkIndex="0" dir="r" state="o"/>
    <connection from="10to11.pocket" to="11to12" fromLane="2" toLane="1" contPos="0.00" via=":11_1_0" tl="11" linkIndex="1" dir="s" state="o"/>
    <connection from="10to11.pocket" to="11to14" fromLane="3" toLane="1" contPos="0.00" via=":11_2_0" tl="11" linkIndex="2" dir="l" state="o"/>
    <connection from="10to15" to="10to15.pocket" fromLane="1" toLane="1" contPos="0.00" via=":10to15.taper_0_0" dir="s" state="M"/>
    <connection from="10to15" to="10to15.pocket" fromLane="1" toLane="2" contPos="0.00" via=":10to15.taper_0_1" dir="s" state="M"/>
    <connection from="10to15" to="10to15.pocket" fromLane="2" toLane="3" contPos="0.00" via=":10to15.taper_0_2" dir="s" state="M"/>
    <connection from="10to15" to="10to15.pocket" fromLane="2" toLane="4" contPos="0.00" via=":10to15.taper_0_3" dir="s" state="M"/>
    <connection from="10to15.pocket" to="15to14" fromLane="1" toLane="1" contPos="0.00" via=":15_0_0" tl="15" linkIndex="0" dir="r" state="o"/>
    <connection from="10to15.pocket" to="15to22" fromLane="2" toLane="1" contPos="0.00" via=":15_1_0" tl="15" linkIndex="1" dir="s" state="o"/>
    <connection from="10to15.pocket" to="15to22" fromLane="3" toLane="2" contPos="0.00" via=":15_1_1" tl="15" linkIndex="2" dir="s" state="o"/>
    <connection from="10to15.pocket" to="15to19" fromLane="4" toLane="2" contPos="0.00" via=":15_3_0" tl="15" linkIndex="3" dir="l" state="o"/>
    <connection from="10to16" to="10to16.pocket" fromLane="1" toLane="1" contPos="0.00" via=":10to16.taper_0_0" dir="s" state="M"/>
    <connection from="10to16" to="10to16.pocket" fromLane="1" toLane="2" contPos="0.00" via=":10to16.taper_0_1" dir="s" state="M"/>
    <connection from="10to16" to="10to16.pocket" fromLane="1" toLane="3" contPos="0.00" via=":10to16.taper_0_2" dir="s" state="M"/>
    <connection from="10to16.pocket" to="16to17" fromLane="1" toLane="1" contPos="0.00" via=":16_9_0" tl="16" linkIndex="9" dir="r" state="o"/>
    <connection from="10to16.pocket" to="16to18" fromLane="2" toLane="1" contPos="0.00" via=":16_10_0" tl="16" linkIndex="10" dir="s" state="o"/>
    <connection from="10to16.pocket" to="16to8" fromLane="3" toLane="1" contPos="0.00" via=":16_11_0" tl="16" linkIndex="11" dir="l" state="o"/>
    <connection from="10to17" to="10to17.pocket" fromLane="1" toLane="1" contPos="0.00" via=":10to17.taper_0_0" dir="s" state="M"/>
    <connection from="10to17" to="10to17.pocket" fromLane="1" toLane="2" contPos="0.00" via=":10to17.taper_0_1" dir="s" state="M"/>
    <connection from="10to17.pocket" to="17to19" fromLane="1" toLane="1" contPos="0.00" via=":17_4_0" tl="17" linkIndex="4" dir="r" state="o"/>
    <connection from="10to17.pocket" to="17to16" fromLane="2" toLane="1" contPos="0.00" via=":17_5_0" tl="17" linkIndex="5" dir="l" state="o"/>
    <connection from="10to9" to="10to9.pocket" fromLane="1" toLane="1" contPos="0.00" via=":10to9.taper_0_0" dir="s" state="M"/>
    <connection from="10to9" to="10to9.pocket" fromLane="1" toLane="2" contPos="0.00" via=":10to9.taper_0_1" dir="s" state="M"/>
    <connection from="10to9" to="10to9.pocket" fromLane="2" toLane="3" contPos="0.00" via=":10to9.taper_0_2" dir="s" state="M"/>
    <connection from="10to9.pocket" to="9to8" fromLane="1" toLane="1" contPos="0.00" via=":9_2_0" tl="9" linkIndex="2" dir="r" state="o"/>
    <connection from="10to9.pocket" to="9to5" fromLane="2" toLane="1" contPos="0.00" via=":9_3_0" tl="9" linkIndex="3" dir="s" state="o"/>
    <connection from="10to9.pocket" to="9to5" fromLane="3" toLane="2" contPos="0.00" via=":9_3_1" tl="9" linkIndex="4" dir="s" state="o"/>
    <connection from="11to10" to="11to10.pocket" fromLane="1" toLane="1" contPos="0.00" via=":11to10.taper_0_0" dir="s" state="M"/>
    <connection from="11to10" to="11to10.pocket" fromLane="1" toLane="2" contPos="0.00" via=":11to10.taper_0_1" dir="s" state="M"/>
    <connection from="11to10" to="11to10.pocket" fromLane="2" toLane="3" contPos="0.00" via=":11to10.taper_0_2" dir="s" state="M"/>
    <connection from="11to10" to="11to10.pocket" fromLane="2" toLane="4" contPos="0.00" via=":11to10.taper_0_3" dir="s" state="M"/>
    <connection from="11to10.pocket" to="10to15" fromLane="1" toLane="1" contPos="0.00" via=":10_12_0" tl="10" linkIndex="12" dir="r" state="o"/>
    <connection from="11to10.pocket" to="10to17" fromLane="2" toLane="1" contPos="0.00" via=":10_13_0" tl="10" linkIndex="13" dir="R" state="o"/>
    <connection from="11to10.pocket" to="10to16" fromLane="3" toLane="1" contPos="0.00" via=":10_14_0" tl="10" linkIndex="14" dir="s" state="o"/>
    <connection from="11to10.pocket" to="10to9" fromLane="4" toLane="2" contPos="0.00" via=":10_15_0" tl="10" linkIndex="15" dir="l" state="o"/>
    <connection from="11to12" to="11to12.pocket" fromLane="1" toLane="1" contPos="0.00" via=":11to12.taper_0_0" dir="s" state="M"/>
    <connection from="11to12" to="11to12.pocket" fromLane="1" toLane="2" contPos="0.00" via=":11to12.taper_0_1" dir="s" state="M"/>
    <connection from="11to12.pocket" to="12to3" fromLane="1" toLane="1" contPos="0.00" via=":12_3_0" tl="12" linkIndex="3" dir="r" state="o"/>
    <connection from="11to12.pocket" to="12to13" fromLane="2" toLane="2" contPos="0.00" via=":12_4_0" tl="12" linkIndex="4" dir="l" state="o"/>
    <connection from="11to14" to="11to14.pocket" fromLane="1" toLane="1" contPos="0.00" via=":11to14.taper_0_0" dir="s" state="M"/>
    <connection from="11to14" to="11to14.pocket" fromLane="1" toLane="2" contPos="0.00" via=":11to14.taper_0_1" dir="s" state="M"/>
    <connection from="11to14.pocket" to="14to23" fromLane="1" toLane="1" contPos="0.00" via=":14_0_0" tl="14" linkIndex="0" dir="s" state="o"/>
    <connection from="11to14.pocket" to="14to15" fromLane="2" toLane="1" contPos="0.00" via=":14_1_0" tl="14" linkIndex="1" dir="l" state="o"/>
    <connection from="11to4" to="11to4.pocket" fromLane="1" toLane="1" contPos="0.00" via=":11to4.taper_0_0" dir="s" state="M"/>
    <connection from="11to4" to="11to4.pocket" fromLane="1" toLane="2" contPos="0.00" via=":11to4.taper_0_1" dir="s" state="M"/>
    <connection from="11to4.pocket" to="4to5" fromLane="1" toLane="1" contPos="0.00" via=":4_3_0" tl="4" linkIndex="3" dir="r" state="o"/>
    <connection from="11to4.pocket" to="4to3" fromLane="2" toLane="2" contPos="0.00" via=":4_4_0" tl="4" linkIndex="4" dir="l" state="o"/>
    <connection from="12to11" to="12to11.pocket" fromLane="1" toLane="1" contPos="0.00" via=":12to11.taper_0_0" dir="s" state="M"/>
    <connection from="12to11" to="12to11.pocket" fromLane="1" toLane="2" contPos="0.00" via=":12to11.taper_0_1" dir="s" state="M"/>
    <connection from="12to11" to="12to11.pocket" fromLane="1" toLane="3" contPos="0.00" via=":12to11.taper_0_2" dir="s" state="M"/>
    <connection from="12to11.pocket" to="11to14" fromLane="1" toLane="1" contPos="0.00" via=":11_6_0" tl="11" linkIndex="6" dir="r" state="o"/>
    <connection from="12to11.pocket" to="11to10" fromLane="2" toLane="1" contPos="0.00" via=":11_7_0" tl="11" linkIndex="7" dir="s" state="o"/>
    <connection from="12to11.pocket" to="11to4" fromLane="3" toLane="1" contPos="0.00" via=":11_8_0" tl="11" linkIndex="8" dir="l" state="o"/>
    <connection from="12to13" to="12to13.pocket" fromLane="1" toLane="1" contPos="0.00" via=":12to13.taper_0_0" dir="s" state="M"/>
    <connection from="12to13.pocket" to="13to24" fromLane="1" toLane="1" contPos="0.00" via=":13_1_0" tl="13" linkIndex="1" dir="l" state="o"/>
    <connection from="12to3" to="12to3.pocket" fromLane="1" toLane="1" contPos="0.00" via=":12to3.taper_0_0" dir="s" state="M"/>
    <connection from="12to3" to="12to3.pocket" fromLane="1" toLane="2" contPos="0.00" via=":12to3.taper_0_1" dir="s" state="M"/>
    <connection from="12to3" to="12to3.pocket" fromLane="2" toLane="3" contPos="0.00" via=":12to3.taper_0_2" dir="s" state="M"/>
    <connection from="12to3.pocket" to="3to4" fromLane="1" toLane="1" contPos="0.00" via=":3_5_0" tl="3" linkIndex="5" dir="r" state="o"/>
    <connection from="12to3.pocket" to="3to1" fromLane="2" toLane="1" contPos="0.00" via=":3_6_0" tl="3" linkIndex="6" dir="s" state="o"/>
    <connection from="12to3.pocket" to="3to1" fromLane="3" toLane="2" contPos="0.00" via=":3_6_1" tl="3" linkIndex="7" dir="s" state="o"/>
    <connection from="13to12" to="13to12.pocket" fromLane="1" toLane="1" contPos="0.00" via=":13to12.taper_0_0" dir="s" state="M"/>
    <connection from="13to12" to="13to12.pocket" fromLane="1" toLane="2" contPos="0.00" via=":13to12.taper_0_1" dir="s" state="M"/>
    <connection from="13to12" to="13to12.pocket" fromLane="2" toLane="3" contPos="0.00" via=":13to12.taper_0_2" dir="s" state="M"/>
    <connection from="13to12.pocket" to="12to11" fromLane="1" toLane="1" contPos="0.00" via=":12_5_0" tl="12" linkIndex="5" dir="r" state="o"/>
    <connection from="13to12.pocket" to="12to3" fromLane="2" toLane="1" contPos="0.00" via=":12_6_0" tl="12" linkIndex="6" dir="s" state="o"/>
    <connection from="13to12.pocket" to="12to3" fromLane="3" toLane="2" contPos="0.00" via=":12_6_1" tl="12" linkIndex="7" dir="s" state="o"/>
    <connection from="13to24" to="13to24.pocket" fromLane="1" toLane="1" contPos="0.00" via=":13to24.taper_0_0" dir="s" state="M"/>
    <connection from="13to24" to="13to24.pocket" fromLane="1" toLane="2" contPos="0.00" via=":13to24.taper_0_1" dir="s" state="M"/>
    <connection from="13to24.pocket" to="24to21" fromLane="1" toLane="1" contPos="0.00" via=":24_2_0" tl="24" linkIndex="2" dir="s" state="o"/>
    <connection from="13to24.pocket" to="24to23" fromLane="2" toLane="1" contPos="0.00" via=":24_3_0" tl="24" linkIndex="3" dir="l" state="o"/>
    <connection from="14to11" to="14to11.pocket" fromLane="1" toLane="1" contPos="0.00" via=":14to11.taper_0_0" dir="s" state="M"/>
    <connection from="14to11" to="14to11.pocket" fromLane="1" toLane="2" contPos="0.00" via=":14to11.taper_0_1" dir="s" state="M"/>
    <connection from="14to11" to="14to11.pocket" fromLane="1" toLane="3" contPos="0.00" via=":14to11.taper_0_2" dir="s" state="M"/>
    <connection from="14to11.pocket" to="11to10" fromLane="1" toLane="1" contPos="0.00" via=":11_3_0" tl="11" linkIndex="3" dir="r" state="o"/>
    <connection from="14to11.pocket" to="11to4" fromLane="2" toLane="1" contPos="0.00" via=":11_4_0" tl="11" linkIndex="4" dir="s" state="o"/>
    <connection from="14to11.pocket" to="11to12" fromLane="3" toLane="1" contPos="0.00" via=":11_5_0" tl="11" linkIndex="5" dir="l" state="o"/>
    <connection from="14to15" to="14to15.pocket" fromLane="1" toLane="1" contPos="0.00" via=":14to15.taper_0_0" dir="s" state="M"/>
    <connection from="14to15" to="14to15.pocket" fromLane="1" toLane="2" contPos="0.00" via=":14to15.taper_0_1" dir="s" state="M"/>
    <connection from="14to15" to="14to15.pocket" fromLane="1" toLane="3" contPos="0.00" via=":14to15.taper_0_2" dir="s" state="M"/>
    <connection from="14to15.pocket" to="15to22" fromLane="1" toLane="1" contPos="0.00" via=":15_11_0" tl="15" linkIndex="11" dir="r" state="o"/>
    <connection from="14to15.pocket" to="15to19" fromLane="2" toLane="1" contPos="0.00" via=":15_12_0" tl="15" linkIndex="12" dir="s" state="o"/>
    <connection from="14to15.pocket" to="15to10" fromLane="3" toLane="2" contPos="0.00" via=":15_13_0" tl="15" linkIndex="13" dir="l" state="o"/>
    <connection from="14to23" to="14to23.pocket" fromLane="1" toLane="1" contPos="0.00" via=":14to23.taper_0_0" dir="s" state="M"/>
    <connection from="14to23" to="14to23.pocket" fromLane="1" toLane="2" contPos="0.00" via=":14to23.taper_0_1" dir="s" state="M"/>
    <connection from="14to23.pocket" to="23to24" fromLane="1" toLane="1" contPos="0.00" via=":23_4_0" tl="23" linkIndex="4" dir="s" state="o"/>
    <connection from="14to23.pocket" to="23to22" fromLane="2" toLane="1" contPos="0.00" via=":23_5_0" tl="23" linkIndex="5" dir="l" state="o"/>
    <connection from="15to10" to="15to10.pocket" fromLane="1" toLane="1" contPos="0.00" via=":15to10.taper_0_0" dir="s" state="M"/>
    <connection from="15to10" to="15to10.pocket" fromLane="1" toLane="2" contPos="0.00" via=":15to10.taper_0_1" dir="s" state="M"/>
    <connection from="15to10" to="15to10.pocket" fromLane="2" toLane="3" contPos="0.00" via=":15to10.taper_0_2" dir="s" state="M"/>
    <connection from="15to10" to="15to10.pocket" fromLane="2" toLane="4" contPos="0.00" via=":15to10.taper_0_3" dir="s" state="M"/>
    <connection from="15to10.pocket" to="10to17" fromLane="1" toLane="1" contPos="0.00" via=":10_8_0" tl="10" linkIndex="8" dir="r" state="o"/>
    <connection from="15to10.pocket" to="10to16" fromLane="2" toLane="1" contPos="0.00" via=":10_9_0" tl="10" linkIndex="9" dir="R" state="o"/>
    <connection from="15to10.pocket" to="10to9" fromLane="3" toLane="1" contPos="0.00" via=":10_10_0" tl="10" linkIndex="10" dir="s" state="o"/>
    <connection from="15to10.pocket" to="10to11" fromLane="4" toLane="2" contPos="0.00" via=":10_11_0" tl="10" linkIndex="11" dir="l" state="o"/>
    <connection from="15to14" to="15to14.pocket" fromLane="1" toLane="1" contPos="0.00" via=":15to14.taper_0_0" dir="s" state="M"/>
    <connection from="15to14" to="15to14.pocket" fromLane="1" toLane="2" contPos="0.00" via=":15to14.taper_0_1" dir="s" state="M"/>
    <connection from="15to14.pocket" to="14to11" fromLane="1" toLane="1" contPos="0.00" via=":14_2_0" tl="14" linkIndex="2" dir="r" state="o"/>
    <connection from="15to14.pocket" to="14to23" fromLane="2" toLane="1" contPos="0.00" via=":14_3_0" tl="14" linkIndex="3" dir="l" state="o"/>
    <connection from="15to19" to="15to19.pocket" fromLane="1" toLane="1" contPos="0.00" via=":15to19.taper_0_0" dir="s" state="M"/>
    <connection from="15to19" to="15to19.pocket" fromLane="2" toLane="2" contPos="0.00" via=":15to19.taper_0_1" dir="s" state="M"/>
    <connection from="15to19.pocket" to="19to20" fromLane="1" toLane="1" contPos="0.00" via=":19_2_0" tl="19" linkIndex="2" dir="r" state="o"/>
    <connection from="15to19.pocket" to="19to17" fromLane="2" toLane="1" contPos="0.00" via=":19_3_0" tl="19" linkIndex="3" dir="l" state="o"/>
    <connection from="15to22" to="15to22.pocket" fromLane="1" toLane="1" contPos="0.00" via=":15to22.taper_0_0" dir="s" state="M"/>
    <connection from="15to22" to="15to22.pocket" fromLane="1" toLane="2" contPos="0.00" via=":15to22.taper_0_1" dir="s" state="M"/>
    <connection from="15to22" to="15to22.pocket" fromLane="2" toLane="3" contPos="0.00" via=":15to22.taper_0_2" dir="s" state="M"/>
    <connection from="15to22.pocket" to="22to23" fromLane="1" toLane="1" contPos="0.00" via=":22_9_0" tl="22" linkIndex="9" dir="r" state="o"/>
    <connection from="15to22.pocket" to="22to21" fromLane="2" toLane="1" contPos="0.00" via=":22_10_0" tl="22" linkIndex="10" dir="s" state="o"/>
    <connection from="15to22.pocket" to="22to20" fromLane="3" toLane="1" contPos="0.00" via=":22_11_0" tl="22" linkIndex="11" dir="l" state="o"/>
    <connection from="16to10" to="16to10.pocket" fromLane="1" toLane="1" contPos="0.00" via=":16to10.taper_0_0" dir="s" state="M"/>
    <connection from="16to10" to="16to10.pocket" fromLane="1" toLane="2" contPos="0.00" via=":16to10.taper_0_1" dir="s" state="M"/>
    <connection from="16to10" to="16to10.pocket" fromLane="1" toLane="3" contPos="0.00" via=":16to10.taper_0_2" dir="s" state="M"/>
    <connection from="16to10" to="16to10.pocket" fromLane="1" toLane="4" contPos="0.00" via=":16to10.taper_0_3" dir="s" state="M"/>
    <connection from="16to10.pocket" to="10to9" fromLane="1" toLane="1" contPos="0.00" via=":10_0_0" tl="10" linkIndex="0" dir="r" state="o"/>
    <connection from="16to10.pocket" to="10to11" fromLane="2" toLane="1" contPos="0.00" via=":10_1_0" tl="10" linkIndex="1" dir="s" state="o"/>
    <connection from="16to10.pocket" to="10to15" fromLane="3" toLane="2" contPos="0.00" via=":10_2_0" tl="10" linkIndex="2" dir="L" state="o"/>
    <connection from="16to10.pocket" to="10to17" fromLane="4" toLane="1" contPos="0.00" via=":10_3_0" tl="10" linkIndex="3" dir="l" state="o"/>
    <connection from="16to17" to="16to17.pocket" fromLane="1" toLane="1" contPos="0.00" via=":16to17.taper_0_0" dir="s" state="M"/>
    <connection from="16to17" to="16to17.pocket" fromLane="1" toLane="2" contPos="0.00" via=":16to17.taper_0_1" dir="s" state="M"/>
    <connection from="16to17.pocket" to="17to10" fromLane="1" toLane="1" contPos="0.00" via=":17_0_0" tl="17" linkIndex="0" dir="r" state="o"/>
    <connection from="16to17.pocket" to="17to19" fromLane="2" toLane="1" contPos="0.00" via=":17_1_0" tl="17" linkIndex="1" dir="s" state="o"/>
    <connection from="16to18" to="16to18.pocket" fromLane="1" toLane="1" contPos="0.00" via=":16to18.taper_0_0" dir="s" state="M"/>
    <connection from="16to18" to="16to18.pocket" fromLane="2" toLane="2" contPos="0.00" via=":16to18.taper_0_1" dir="s" state="M"/>
    <connection from="16to18.pocket" to="18to20" fromLane="1" toLane="1" contPos="0.00" via=":18_6_0" tl="18" linkIndex="6" dir="r" state="o"/>
    <connection from="16to18.pocket" to="18to7" fromLane="2" toLane="2" contPos="0.00" via=":18_7_0" tl="18" linkIndex="7" dir="l" state="o"/>
    <connection from="16to8" to="16to8.pocket" fromLane="1" toLane="1" contPos="0.00" via=":16to8.taper_0_0" dir="s" state="M"/>
    <connection from="16to8" to="16to8.pocket" fromLane="1" toLane="2" contPos="0.00" via=":16to8.taper_0_1" dir="s" state="M"/>
    <connection from="16to8" to="16to8.pocket" fromLane="1" toLane="3" contPos="0.00" via=":16to8.taper_0_2" dir="s" state="M"/>
    <connection from="16to8.pocket" to="8to7" fromLane="1" toLane="1" contPos="0.00" via=":8_3_0" tl="8" linkIndex="3" dir="r" state="o"/>
    <connection from="16to8.pocket" to="8to6" fromLane="2" toLane="1" contPos="0.00" via=":8_4_0" tl="8" linkIndex="4" dir="s" state="o"/>
    <connection from="16to8.pocket" to="8to9" fromLane="3" toLane="1" contPos="0.00" via=":8_5_0" tl="8" linkIndex="5" dir="l" state="o"/>
    <connection from="17to10" to="17to10.pocket" fromLane="1" toLane="1" contPos="0.00" via=":17to10.taper_0_0" dir="s" state="M"/>
    <connection from="17to10" to="17to10.pocket" fromLane="1" toLane="2" contPos="0.00" via=":17to10.taper_0_1" dir="s" state="M"/>
    <connection from="17to10" to="17to10.pocket" fromLane="1" toLane="3" contPos="0.00" via=":17to10.taper_0_2" dir="s" state="M"/>
    <connection from="17to10" to="17to10.pocket" fromLane="1" toLane="4" contPos="0.00" via=":17to10.taper_0_3" dir="s" state="M"/>
    <connection from="17to10.pocket" to="10to16" fromLane="1" toLane="1" contPos="0.00" via=":10_4_0" tl="10" linkIndex="4" dir="r" state="o"/>
    <connection from="17to10.pocket" to="10to9" fromLane="2" toLane="1" contPos="0.00" via=":10_5_0" tl="10" linkIndex="5" dir="R" state="o"/>
    <connection from="17to10.pocket" to="10to11" fromLane="3" toLane="2" contPos="0.00" via=":10_6_0" tl="10" linkIndex="6" dir="s" state="o"/>
    <connection from="17to10.pocket" to="10to15" fromLane="4" toLane="2" contPos="0.00" via=":10_7_0" tl="10" linkIndex="7" dir="l" state="o"/>
    <connection from="17to16" to="17to16.pocket" fromLane="1" toLane="1" contPos="0.00" via=":17to16.taper_0_0" dir="s" state="M"/>
    <connection from="17to16" to="17to16.pocket" fromLane="1" toLane="2" contPos="0.00" via=":17to16.taper_0_1" dir="s" state="M"/>
    <connection from="17to16" to="17to16.pocket" fromLane="1" toLane="3" contPos="0.00" via=":17to16.taper_0_2" dir="s" state="M"/>
    <connection from="17to16.pocket" to="16to18" fromLane="1" toLane="1" contPos="0.00" via=":16_6_0" tl="16" linkIndex="6" dir="r" state="o"/>
    <connection from="17to16.pocket" to="16to8" fromLane="2" toLane="1" contPos="0.00" via=":16_7_0" tl="16" linkIndex="7" dir="s" state="o"/>
    <connection from="17to16.pocket" to="16to10" fromLane="3" toLane="1" contPos="0.00" via=":16_8_0" tl="16" linkIndex="8" dir="l" state="o"/>
    <connection from="17to19" to="17to19.pocket" fromLane="1" toLane="1" contPos="0.00" via=":17to19.taper_0_0" dir="s" state="M"/>
    <connection from="17to19" to="17to19.pocket" fromLane="1" toLane="2" contPos="0.00" via=":17to19.taper_0_1" dir="s" state="M"/>
    <connection from="17to19.pocket" to="19to15" fromLane="1" toLane="1" contPos="0.00" via=":19_4_0" tl="19" linkIndex="4" dir="r" state="o"/>
    <connection from="17to19.pocket" to="19to20" fromLane="2" toLane="1" contPos="0.00" via=":19_5_0" tl="19" linkIndex="5" dir="s" state="o"/>
    <connection from="18to16" to="18to16.pocket" fromLane="1" toLane="1" contPos="0.00" via=":18to16.taper_0_0" dir="s" state="M"/>
    <connection from="18to16" to="18to16.pocket" fromLane="1" toLane="2" contPos="0.00" via=":18to16.taper_0_1" dir="s" state="M"/>
    <connection from="18to16" to="18to16.pocket" fromLane="2" toLane="3" contPos="0.00" via=":18to16.taper_0_2" dir="s" state="M"/>
    <connection from="18to16.pocket" to="16to8" fromLane="1" toLane="1" contPos="0.00" via=":16_3_0" tl="16" linkIndex="3" dir="r" state="o"/>
    <connection from="18to16.pocket" to="16to10" fromLane="2" toLane="1" contPos="0.00" via=":16_4_0" tl="16" linkIndex="4" dir="s" state="o"/>
    <connection from="18to16.pocket" to="16to17" fromLane="3" toLane="1" contPos="0.00" via=":16_5_0" tl="16" linkIndex="5" dir="l" state="o"/>
    <connection from="18to20" to="18to20.pocket" fromLane="1" toLane="1" contPos="0.00" via=":18to20.taper_0_0" dir="s" state="M"/>
    <connection from="18to20" to="18to20.pocket" fromLane="1" toLane="2" contPos="0.00" via=":18to20.taper_0_1" dir="s" state="M"/>
    <connection from="18to20" to="18to20.pocket" fromLane="2" toLane="3" contPos="0.00" via=":18to20.taper_0_2" dir="s" state="M"/>
    <connection from="18to20.pocket" to="20to19" fromLane="1" toLane="1" contPos="0.00" via=":20_0_0" tl="20" linkIndex="0" dir="r" state="o"/>
    <connection from="18to20.pocket" to="20to22" fromLane="2" toLane="1" contPos="0.00" via=":20_1_0" tl="20" linkIndex="1" dir="s" state="o"/>
    <connection from="18to20.pocket" to="20to21" fromLane="3" toLane="1" contPos="0.00" via=":20_2_0" tl="20" linkIndex="2" dir="l" state="o"/>
    <connection from="18to7" to="18to7.pocket" fromLane="1" toLane="1" contPos="0.00" via=":18to7.taper_0_0" dir="s" state="M"/>
    <connection from="18to7" to="18to7.pocket" fromLane="2" toLane="2" contPos="0.00" via=":18to7.taper_0_1" dir="s" state="M"/>
    <connection from="18to7.pocket" to="7to8" fromLane="1" toLane="1" contPos="0.00" via=":7_0_0" tl="7" linkIndex="0" dir="l" state="o"/>
    <connection from="18to7.pocket" to="7to8" fromLane="2" toLane="2" contPos="0.00" via=":7_0_1" tl="7" linkIndex="1" dir="l" state="o"/>
    <connection from="19to15" to="19to15.pocket" fromLane="1" toLane="1" contPos="0.00" via=":19to15.taper_0_0" dir="s" state="M"/>
    <connection from="19to15" to="19to15.pocket" fromLane="1" toLane="2" contPos="0.00" via=":19to15.taper_0_1" dir="s" state="M"/>
    <connection from="19to15" to="19to15.pocket" fromLane="2" toLane="3" contPos="0.00" via=":19to15.taper_0_2" dir="s" state="M"/>
    <connection from="19to15.pocket" to="15to10" fromLane="1" toLane="1" contPos="0.00" via=":15_4_0" tl="15" linkIndex="4" dir="r" state="o"/>
    <connection from="19to15.pocket" to="15to14" fromLane="2" toLane="1" contPos="0.00" via=":15_5_0" tl="15" linkIndex="5" dir="s" state="o"/>
    <connection from="19to15.pocket" to="15to22" fromLane="3" toLane="2" contPos="0.00" via=":15_6_0" tl="15" linkIndex="6" dir="l" state="o"/>
    <connection from="19to17" to="19to17.pocket" fromLane="1" toLane="1" contPos="0.00" via=":19to17.taper_0_0" dir="s" state="M"/>
    <connection from="19to17" to="19to17.pocket" fromLane="1" toLane="2" contPos="0.00" via=":19to17.taper_0_1" dir="s" state="M"/>
    <connection from="19to17.pocket" to="17to16" fromLane="1" toLane="1" contPos="0.00" via=":17_2_0" tl="17" linkIndex="2" dir="s" state="o"/>
    <connection from="19to17.pocket" to="17to10" fromLane="2" toLane="1" contPos="0.00" via=":17_3_0" tl="17" linkIndex="3" dir="l" state="o"/>
    <connection from="19to20" to="19to20.pocket" fromLane="1" toLane="1" contPos="0.00" via=":19to20.taper_0_0" dir="s" state="M"/>
    <connection from="19to20" to="19to20.pocket" fromLane="1" toLane="2" contPos="0.00" via=":19to20.taper_0_1" dir="s" state="M"/>
    <connection from="19to20" to="19to20.pocket" fromLane="1" toLane="3" contPos="0.00" via=":19to20.taper_0_2" dir="s" state="M"/>
    <connection from="19to20.pocket" to="20to22" fromLane="1" toLane="1" contPos="0.00" via=":20_9_0" tl="20" linkIndex="9" dir="r" state="o"/>
    <connection from="19to20.pocket" to="20to21" fromLane="2" toLane="1" contPos="0.00" via=":20_10_0" tl="20" linkIndex="10" dir="s" state="o"/>
    <connection from="19to20.pocket" to="20to18" fromLane="3" toLane="2" contPos="0.00" via=":20_11_0" tl="20" linkIndex="11" dir="l" state="o"/>
    <connection from="1to2" to="1to2.pocket" fromLane="1" toLane="1" contPos="0.00" via=":1to2.taper_0_0" dir="s" state="M"/>
    <connection from="1to2.pocket" to="2to6" fromLane="1" toLane="1" contPos="0.00" via=":2_1_0" tl="2" linkIndex="1" dir="r" state="o"/>
    <connection from="1to3" to="1to3.pocket" fromLane="1" toLane="1" contPos="0.00" via=":1to3.taper_0_0" dir="s" state="M"/>
    <connection from="1to3" to="1to3.pocket" fromLane="1" toLane="2" contPos="0.00" via=":1to3.taper_0_1" dir="s" state="M"/>
    <connection from="1to3" to="1to3.pocket" fromLane="2" toLane="3" contPos="0.00" via=":1to3.taper_0_2" dir="s" state="M"/>
    <connection from="1to3.pocket" to="3to12" fromLane="1" toLane="1" contPos="0.00" via=":3_0_0" tl="3" linkIndex="0" dir="s" state="o"/>
    <connection from="1to3.pocket" to="3to12" fromLane="2" toLane="2" contPos="0.00" via=":3_0_1" tl="3" linkIndex="1" dir="s" state="o"/>
    <connection from="1to3.pocket" to="3to4" fromLane="3" toLane="2" contPos="0.00" via=":3_2_0" tl="3" linkIndex="2" dir="l" state="o"/>
    <connection from="20to18" to="20to18.pocket" fromLane="1" toLane="1" contPos="0.00" via=":20to18.taper_0_0" dir="s" state="M"/>
    <connection from="20to18" to="20to18.pocket" fromLane="1" toLane="2" contPos="0.00" via=":20to18.taper_0_1" dir="s" state="M"/>
    <connection from="20to18" to="20to18.pocket" fromLane="2" toLane="3" contPos="0.00" via=":20to18.taper_0_2" dir="s" state="M"/>
    <connection from="20to18.pocket" to="18to7" fromLane="1" toLane="1" contPos="0.00" via=":18_3_0" tl="18" linkIndex="3" dir="s" state="o"/>
    <connection from="20to18.pocket" to="18to7" fromLane="2" toLane="2" contPos="0.00" via=":18_3_1" tl="18" linkIndex="4" dir="s" state="o"/>
    <connection from="20to18.pocket" to="18to16" fromLane="3" toLane="2" contPos="0.00" via=":18_5_0" tl="18" linkIndex="5" dir="l" state="o"/>
    <connection from="20to19" to="20to19.pocket" fromLane="1" toLane="1" contPos="0.00" via=":20to19.taper_0_0" dir="s" state="M"/>
    <connection from="20to19" to="20to19.pocket" fromLane="1" toLane="2" contPos="0.00" via=":20to19.taper_0_1" dir="s" state="M"/>
    <connection from="20to19.pocket" to="19to17" fromLane="1" toLane="1" contPos="0.00" via=":19_0_0" tl="19" linkIndex="0" dir="s" state="o"/>
    <connection from="20to19.pocket" to="19to15" fromLane="2" toLane="2" contPos="0.00" via=":19_1_0" tl="19" linkIndex="1" dir="l" state="o"/>
    <connection from="20to21" to="20to21.pocket" fromLane="1" toLane="1" contPos="0.00" via=":20to21.taper_0_0" dir="s" state="M"/>
    <connection from="20to21" to="20to21.pocket" fromLane="1" toLane="2" contPos="0.00" via=":20to21.taper_0_1" dir="s" state="M"/>
    <connection from="20to21.pocket" to="21to22" fromLane="1" toLane="1" contPos="0.00" via=":21_0_0" tl="21" linkIndex="0" dir="r" state="o"/>
    <connection from="20to21.pocket" to="21to24" fromLane="2" toLane="1" contPos="0.00" via=":21_1_0" tl="21" linkIndex="1" dir="s" state="o"/>
    <connection from="20to22" to="20to22.pocket" fromLane="1" toLane="1" contPos="0.00" via=":20to22.taper_0_0" dir="s" state="M"/>
    <connection from="20to22" to="20to22.pocket" fromLane="1" toLane="2" contPos="0.00" via=":20to22.taper_0_1" dir="s" state="M"/>
    <connection from="20to22" to="20to22.pocket" fromLane="1" toLane="3" contPos="0.00" via=":20to22.taper_0_2" dir="s" state="M"/>
    <connection from="20to22.pocket" to="22to15" fromLane="1" toLane="1" contPos="0.00" via=":22_0_0" tl="22" linkIndex="0" dir="r" state="o"/>
    <connection from="20to22.pocket" to="22to23" fromLane="2" toLane="1" contPos="0.00" via=":22_1_0" tl="22" linkIndex="1" dir="s" state="o"/>
    <connection from="20to22.pocket" to="22to21" fromLane="3" toLane="1" contPos="0.00" via=":22_2_0" tl="22" linkIndex="2" dir="l" state="o"/>
    <connection from="21to20" to="21to20.pocket" fromLane="1" toLane="1" contPos="0.00" via=":21to20.taper_0_0" dir="s" state="M"/>
    <connection from="21to20" to="21to20.pocket" fromLane="1" toLane="2" contPos="0.00" via=":21to20.taper_0_1" dir="s" state="M"/>
    <connection from="21to20" to="21to20.pocket" fromLane="1" toLane="3" contPos="0.00" via=":21to20.taper_0_2" dir="s" state="M"/>
    <connection from="21to20.pocket" to="20to18" fromLane="1" toLane="1" contPos="0.00" via=":20_3_0" tl="20" linkIndex="3" dir="r" state="o"/>
    <connection from="21to20.pocket" to="20to19" fromLane="2" toLane="1" contPos="0.00" via=":20_4_0" tl="20" linkIndex="4" dir="s" state="o"/>
    <connection from="21to20.pocket" to="20to22" fromLane="3" toLane="1" contPos="0.00" via=":20_5_0" tl="20" linkIndex="5" dir="l" state="o"/>
    <connection from="21to22" to="21to22.pocket" fromLane="1" toLane="1" contPos="0.00" via=":21to22.taper_0_0" dir="s" state="M"/>
    <connection from="21to22" to="21to22.pocket" fromLane="1" toLane="2" contPos="0.00" via=":21to22.taper_0_1" dir="s" state="M"/>
    <connection from="21to22" to="21to22.pocket" fromLane="1" toLane="3" contPos="0.00" via=":21to22.taper_0_2" dir="s" state="M"/>
    <connection from="21to22.pocket" to="22to20" fromLane="1" toLane="1" contPos="0.00" via=":22_3_0" tl="22" linkIndex="3" dir="r" state="o"/>
    <connection from="21to22.pocket" to="22to15" fromLane="2" toLane="1" contPos="0.00" via=":22_4_0" tl="22" linkIndex="4" dir="s" state="o"/>
    <connection from="21to22.pocket" to="22to23" fromLane="3" toLane="1" contPos="0.00" via=":22_5_0" tl="22" linkIndex="5" dir="l" state="o"/>
    <connection from="21to24" to="21to24.pocket" fromLane="1" toLane="1" contPos="0.00" via=":21to24.taper_0_0" dir="s" state="M"/>
    <connection from="21to24" to="21to24.pocket" fromLane="1" toLane="2" contPos="0.00" via=":21to24.taper_0_1" dir="s" state="M"/>
    <connection from="21to24.pocket" to="24to23" fromLane="1" toLane="1" contPos="0.00" via=":24_0_0" tl="24" linkIndex="0" dir="r" state="o"/>
    <connection from="21to24.pocket" to="24to13" fromLane="2" toLane="1" contPos="0.00" via=":24_1_0" tl="24" linkIndex="1" dir="s" state="o"/>
    <connection from="22to15" to="22to15.pocket" fromLane="1" toLane="1" contPos="0.00" via=":22to15.taper_0_0" dir="s" state="M"/>
    <connection from="22to15" to="22to15.pocket" fromLane="1" toLane="2" contPos="0.00" via=":22to15.taper_0_1" dir="s" state="M"/>
    <connection from="22to15" to="22to15.pocket" fromLane="2" toLane="3" contPos="0.00" via=":22to15.taper_0_2" dir="s" state="M"/>
    <connection from="22to15" to="22to15.pocket" fromLane="2" toLane="4" contPos="0.00" via=":22to15.taper_0_3" dir="s" state="M"/>
    <connection from="22to15.pocket" to="15to19" fromLane="1" toLane="1" contPos="0.00" via=":15_7_0" tl="15" linkIndex="7" dir="r" state="o"/>
    <connection from="22to15.pocket" to="15to10" fromLane="2" toLane="1" contPos="0.00" via=":15_8_0" tl="15" linkIndex="8" dir="s" state="o"/>
    <connection from="22to15.pocket" to="15to10" fromLane="3" toLane="2" contPos="0.00" via=":15_8_1" tl="15" linkIndex="9" dir="s" state="o"/>
    <connection from="22to15.pocket" to="15to14" fromLane="4" toLane="1" contPos="0.00" via=":15_10_0" tl="15" linkIndex="10" dir="l" state="o"/>
    <connection from="22to20" to="22to20.pocket" fromLane="1" toLane="1" contPos="0.00" via=":22to20.taper_0_0" dir="s" state="M"/>
    <connection from="22to20" to="22to20.pocket" fromLane="1" toLane="2" contPos="0.00" via=":22to20.taper_0_1" dir="s" state="M"/>
    <connection from="22to20" to="22to20.pocket" fromLane="1" toLane="3" contPos="0.00" via=":22to20.taper_0_2" dir="s" state="M"/>
    <connection from="22to20.pocket" to="20to21" fromLane="1" toLane="1" contPos="0.00" via=":20_6_0" tl="20" linkIndex="6" dir="r" state="o"/>
    <connection from="22to20.pocket" to="20to18" fromLane="2" toLane="1" contPos="0.00" via=":20_7_0" tl="20" linkIndex="7" dir="s" state="o"/>
    <connection from="22to20.pocket" to="20to19" fromLane="3" toLane="1" contPos="0.00" via=":20_8_0" tl="20" linkIndex="8" dir="l" state="o"/>
    <connection from="22to21" to="22to21.pocket" fromLane="1" toLane="1" contPos="0.00" via=":22to21.taper_0_0" dir="s" state="M"/>
    <connection from="22to21" to="22to21.pocket" fromLane="1" toLane="2" contPos="0.00" via=":22to21.taper_0_1" dir="s" state="M"/>
    <connection from="22to21.pocket" to="21to24" fromLane="1" toLane="1" contPos="0.00" via=":21_4_0" tl="21" linkIndex="4" dir="r" state="o"/>
    <connection from="22to21.pocket" to="21to20" fromLane="2" toLane="1" contPos="0.00" via=":21_5_0" tl="21" linkIndex="5" dir="l" state="o"/>
    <connection from="22to23" to="22to23.pocket" fromLane="1" toLane="1" contPos="0.00" via=":22to23.taper_0_0" dir="s" state="M"/>
    <connection from="22to23" to="22to23.pocket" fromLane="1" toLane="2" contPos="0.00" via=":22to23.taper_0_1" dir="s" state="M"/>
    <connection from="22to23.pocket" to="23to14" fromLane="1" toLane="1" contPos="0.00" via=":23_0_0" tl="23" linkIndex="0" dir="r" state="o"/>
    <connection from="22to23.pocket" to="23to24" fromLane="2" toLane="1" contPos="0.00" via=":23_1_0" tl="23" linkIndex="1" dir="l" state="o"/>
    <connection from="23to14" to="23to14.pocket" fromLane="1" toLane="1" contPos="0.00" via=":23to14.taper_0_0" dir="s" state="M"/>
    <connection from="23to14" to="23to14.pocket" fromLane="1" toLane="2" contPos="0.00" via=":23to14.taper_0_1" dir="s" state="M"/>
    <connection from="23to14.pocket" to="14to15" fromLane="1" toLane="1" contPos="0.00" via=":14_4_0" tl="14" linkIndex="4" dir="r" state="o"/>
    <connection from="23to14.pocket" to="14to11" fromLane="2" toLane="1" contPos="0.00" via=":14_5_0" tl="14" linkIndex="5" dir="s" state="o"/>
    <connection from="23to22" to="23to22.pocket" fromLane="1" toLane="1" contPos="0.00" via=":23to22.taper_0_0" dir="s" state="M"/>
    <connection from="23to22" to="23to22.pocket" fromLane="1" toLane="2" contPos="0.00" via=":23to22.taper_0_1" dir="s" state="M"/>
    <connection from="23to22" to="23to22.pocket" fromLane="1" toLane="3" contPos="0.00" via=":23to22.taper_0_2" dir="s" state="M"/>
    <connection from="23to22.pocket" to="22to21" fromLane="1" toLane="1" contPos="0.00" via=":22_6_0" tl="22" linkIndex="6" dir="r" state="o"/>
    <connection from="23to22.pocket" to="22to20" fromLane="2" toLane="1" contPos="0.00" via=":22_7_0" tl="22" linkIndex="7" dir="s" state="o"/>
    <connection from="23to22.pocket" to="22to15" fromLane="3" toLane="2" contPos="0.00" via=":22_8_0" tl="22" linkIndex="8" dir="l" state="o"/>
    <connection from="23to24" to="23to24.pocket" fromLane="1" toLane="1" contPos="0.00" via=":23to24.taper_0_0" dir="s" state="M"/>
    <connection from="23to24" to="23to24.pocket" fromLane="1" toLane="2" contPos="0.00" via=":23to24.taper_0_1" dir="s" state="M"/>
    <connection from="23to24.pocket" to="24to13" fromLane="1" toLane="1" contPos="0.00" via=":24_4_0" tl="24" linkIndex="4" dir="r" state="o"/>
    <connection from="23to24.pocket" to="24to21" fromLane="2" toLane="1" contPos="0.00" via=":24_5_0" tl="24" linkIndex="5" dir="l" state="o"/>
    <connection from="24to13" to="24to13.pocket" fromLane="1" toLane="1" contPos="0.00" via=":24to13.taper_0_0" dir="s" state="M"/>
    <connection from="24to13.pocket" to="13to12" fromLane="1" toLane="1" contPos="0.00" via=":13_0_0" tl="13" linkIndex="0" dir="r" state="o"/>
    <connection from="24to21" to="24to21.pocket" fromLane="1" toLane="1" contPos="0.00" via=":24to21.taper_0_0" dir="s" state="M"/>
    <connection from="24to21" to="24to21.pocket" fromLane="1" toLane="2" contPos="0.00" via=":24to21.taper_0_1" dir="s" state="M"/>
    <connection from="24to21.pocket" to="21to20" fromLane="1" toLane="1" contPos="0.00" via=":21_2_0" tl="21" linkIndex="2" dir="s" state="o"/>
    <connection from="24to21.pocket" to="21to22" fromLane="2" toLane="1" contPos="0.00" via=":21_3_0" tl="21" linkIndex="3" dir="l" state="o"/>
    <connection from="24to23" to="24to23.pocket" fromLane="1" toLane="1" contPos="0.00" via=":24to23.taper_0_0" dir="s" state="M"/>
    <connection from="24to23" to="24to23.pocket" fromLane="1" toLane="2" contPos="0.00" via=":24to23.taper_0_1" dir="s" state="M"/>
    <connection from="24to23.pocket" to="23to22" fromLane="1" toLane="1" contPos="0.00" via=":23_2_0" tl="23" linkIndex="2" dir="r" state="o"/>
    <connection from="24to23.pocket" to="23to14" fromLane="2" toLane="1" contPos="0.00" via=":23_3_0" tl="23" linkIndex="3" dir="s" state="o"/>
    <connection from="2to1" to="2to1.pocket" fromLane="1" toLane="1" contPos="0.00" via=":2to1.taper_0_0" dir="s" state="M"/>
    <connection from="2to1" to="2to1.pocket" fromLane="2" toLane="2" contPos="0.00" via=":2to1.taper_0_1" dir="s" state="M"/>
    <connection from="2to1.pocket" to="1to3" fromLane="1" toLane="1" contPos="0.00" via=":1_0_0" tl="1" linkIndex="0" dir="l" state="o"/>
    <connection from="2to1.pocket" to="1to3" fromLane="2" toLane="2" contPos="0.00" via=":1_0_1" tl="1" linkIndex="1" dir="l" state="o"/>
    <connection from="2to6" to="2to6.pocket" fromLane="1" toLane="1" contPos="0.00" via=":2to6.taper_0_0" dir="s" state="M"/>
    <connection from="2to6" to="2to6.pocket" fromLane="1" toLane="2" contPos="0.00" via=":2to6.taper_0_1" dir="s" state="M"/>
    <connection from="2to6.pocket" to="6to5" fromLane="1" toLane="1" contPos="0.00" via=":6_0_0" tl="6" linkIndex="0" dir="r" state="o"/>
    <connection from="2to6.pocket" to="6to8" fromLane="2" toLane="1" contPos="0.00" via=":6_1_0" tl="6" linkIndex="1" dir="s" state="o"/>
    <connection from="3to1" to="3to1.pocket" fromLane="1" toLane="1" contPos="0.00" via=":3to1.taper_0_0" dir="s" state="M"/>
    <connection from="3to1" to="3to1.pocket" fromLane="2" toLane="2" contPos="0.00" via=":3to1.taper_0_1" dir="s" state="M"/>
    <connection from="3to1.pocket" to="1to2" fromLane="1" toLane="1" contPos="0.00" via=":1_2_0" tl="1" linkIndex="2" dir="r" state="o"/>
    <connection from="3to1.pocket" to="1to2" fromLane="2" toLane="2" contPos="0.00" via=":1_2_1" tl="1" linkIndex="3" dir="r" state="o"/>
    <connection from="3to12" to="3to12.pocket" fromLane="1" toLane="1" contPos="0.00" via=":3to12.taper_0_0" dir="s" state="M"/>
    <connection from="3to12" to="3to12.pocket" fromLane="1" toLane="2" contPos="0.00" via=":3to12.taper_0_1" dir="s" state="M"/>
    <connection from="3to12" to="3to12.pocket" fromLane="2" toLane="3" contPos="0.00" via=":3to12.taper_0_2" dir="s" state="M"/>
    <connection from="3to12.pocket" to="12to13" fromLane="1" toLane="1" contPos="0.00" via=":12_0_0" tl="12" linkIndex="0" dir="s" state="o"/>
    <connection from="3to12.pocket" to="12to13" fromLane="2" toLane="2" contPos="0.00" via=":12_0_1" tl="12" linkIndex="1" dir="s" state="o"/>
    <connection from="3to12.pocket" to="12to11" fromLane="3" toLane="1" contPos="0.00" via=":12_2_0" tl="12" linkIndex="2" dir="l" state="o"/>
    <connection from="3to4" to="3to4.pocket" fromLane="1" toLane="1" contPos="0.00" via=":3to4.taper_0_0" dir="s" state="M"/>
    <connection from="3to4" to="3to4.pocket" fromLane="1" toLane="2" contPos="0.00" via=":3to4.taper_0_1" dir="s" state="M"/>
    <connection from="3to4" to="3to4.pocket" fromLane="2" toLane="3" contPos="0.00" via=":3to4.taper_0_2" dir="s" state="M"/>
    <connection from="3to4.pocket" to="4to11" fromLane="1" toLane="1" contPos="0.00" via=":4_5_0" tl="4" linkIndex="5" dir="r" state="o"/>
    <connection from="3to4.pocket" to="4to5" fromLane="2" toLane="1" contPos="0.00" via=":4_6_0" tl="4" linkIndex="6" dir="s" state="o"/>
    <connection from="3to4.pocket" to="4to5" fromLane="3" toLane="2" contPos="0.00" via=":4_6_1" tl="4" linkIndex="7" dir="s" state="o"/>
    <connection from="4to11" to="4to11.pocket" fromLane="1" toLane="1" contPos="0.00" via=":4to11.taper_0_0" dir="s" state="M"/>
    <connection from="4to11" to="4to11.pocket" fromLane="1" toLane="2" contPos="0.00" via=":4to11.taper_0_1" dir="s" state="M"/>
    <connection from="4to11" to="4to11.pocket" fromLane="1" toLane="3" contPos="0.00" via=":4to11.taper_0_2" dir="s" state="M"/>
    <connection from="4to11.pocket" to="11to12" fromLane="1" toLane="1" contPos="0.00" via=":11_9_0" tl="11" linkIndex="9" dir="r" state="o"/>
    <connection from="4to11.pocket" to="11to14" fromLane="2" toLane="1" contPos="0.00" via=":11_10_0" tl="11" linkIndex="10" dir="s" state="o"/>
    <connection from="4to11.pocket" to="11to10" fromLane="3" toLane="2" contPos="0.00" via=":11_11_0" tl="11" linkIndex="11" dir="l" state="o"/>
    <connection from="4to3" to="4to3.pocket" fromLane="1" toLane="1" contPos="0.00" via=":4to3.taper_0_0" dir="s" state="M"/>
    <connection from="4to3" to="4to3.pocket" fromLane="2" toLane="2" contPos="0.00" via=":4to3.taper_0_1" dir="s" state="M"/>
    <connection from="4to3.pocket" to="3to1" fromLane="1" toLane="1" contPos="0.00" via=":3_3_0" tl="3" linkIndex="3" dir="r" state="o"/>
    <connection from="4to3.pocket" to="3to12" fromLane="2" toLane="2" contPos="0.00" via=":3_4_0" tl="3" linkIndex="4" dir="l" state="o"/>
    <connection from="4to5" to="4to5.pocket" fromLane="1" toLane="1" contPos="0.00" via=":4to5.taper_0_0" dir="s" state="M"/>
    <connection from="4to5" to="4to5.pocket" fromLane="2" toLane="2" contPos="0.00" via=":4to5.taper_0_1" dir="s" state="M"/>
    <connection from="4to5.pocket" to="5to9" fromLane="1" toLane="1" contPos="0.00" via=":5_4_0" tl="5" linkIndex="4" dir="r" state="o"/>
    <connection from="4to5.pocket" to="5to6" fromLane="2" toLane="1" contPos="0.00" via=":5_5_0" tl="5" linkIndex="5" dir="l" state="o"/>
    <connection from="5to4" to="5to4.pocket" fromLane="1" toLane="1" contPos="0.00" via=":5to4.taper_0_0" dir="s" state="M"/>
    <connection from="5to4" to="5to4.pocket" fromLane="1" toLane="2" contPos="0.00" via=":5to4.taper_0_1" dir="s" state="M"/>
    <connection from="5to4" to="5to4.pocket" fromLane="2" toLane="3" contPos="0.00" via=":5to4.taper_0_2" dir="s" state="M"/>
    <connection from="5to4.pocket" to="4to3" fromLane="1" toLane="1" contPos="0.00" via=":4_0_0" tl="4" linkIndex="0" dir="s" state="o"/>
    <connection from="5to4.pocket" to="4to3" fromLane="2" toLane="2" contPos="0.00" via=":4_0_1" tl="4" linkIndex="1" dir="s" state="o"/>
    <connection from="5to4.pocket" to="4to11" fromLane="3" toLane="1" contPos="0.00" via=":4_2_0" tl="4" linkIndex="2" dir="l" state="o"/>
    <connection from="5to6" to="5to6.pocket" fromLane="1" toLane="1" contPos="0.00" via=":5to6.taper_0_0" dir="s" state="M"/>
    <connection from="5to6" to="5to6.pocket" fromLane="1" toLane="2" contPos="0.00" via=":5to6.taper_0_1" dir="s" state="M"/>
    <connection from="5to6.pocket" to="6to8" fromLane="1" toLane="1" contPos="0.00" via=":6_4_0" tl="6" linkIndex="4" dir="r" state="o"/>
    <connection from="5to6.pocket" to="6to2" fromLane="2" toLane="1" contPos="0.00" via=":6_5_0" tl="6" linkIndex="5" dir="l" state="o"/>
    <connection from="5to9" to="5to9.pocket" fromLane="1" toLane="1" contPos="0.00" via=":5to9.taper_0_0" dir="s" state="M"/>
    <connection from="5to9" to="5to9.pocket" fromLane="1" toLane="2" contPos="0.00" via=":5to9.taper_0_1" dir="s" state="M"/>
    <connection from="5to9" to="5to9.pocket" fromLane="2" toLane="3" contPos="0.00" via=":5to9.taper_0_2" dir="s" state="M"/>
    <connection from="5to9.pocket" to="9to10" fromLane="1" toLane="1" contPos="0.00" via=":9_5_0" tl="9" linkIndex="5" dir="s" state="o"/>
    <connection from="5to9.pocket" to="9to10" fromLane="2" toLane="2" contPos="0.00" via=":9_5_1" tl="9" linkIndex="6" dir="s" state="o"/>
    <connection from="5to9.pocket" to="9to8" fromLane="3" toLane="1" contPos="0.00" via=":9_7_0" tl="9" linkIndex="7" dir="l" state="o"/>
    <connection from="6to2" to="6to2.pocket" fromLane="1" toLane="1" contPos="0.00" via=":6to2.taper_0_0" dir="s" state="M"/>
    <connection from="6to2.pocket" to="2to1" fromLane="1" toLane="1" contPos="0.00" via=":2_0_0" tl="2" linkIndex="0" dir="l" state="o"/>
    <connection from="6to5" to="6to5.pocket" fromLane="1" toLane="1" contPos="0.00" via=":6to5.taper_0_0" dir="s" state="M"/>
    <connection from="6to5" to="6to5.pocket" fromLane="1" toLane="2" contPos="0.00" via=":6to5.taper_0_1" dir="s" state="M"/>
    <connection from="6to5.pocket" to="5to4" fromLane="1" toLane="1" contPos="0.00" via=":5_0_0" tl="5" linkIndex="0" dir="r" state="o"/>
    <connection from="6to5.pocket" to="5to9" fromLane="2" toLane="1" contPos="0.00" via=":5_1_0" tl="5" linkIndex="1" dir="s" state="o"/>
    <connection from="6to8" to="6to8.pocket" fromLane="1" toLane="1" contPos="0.00" via=":6to8.taper_0_0" dir="s" state="M"/>
    <connection from="6to8" to="6to8.pocket" fromLane="1" toLane="2" contPos="0.00" via=":6to8.taper_0_1" dir="s" state="M"/>
    <connection from="6to8" to="6to8.pocket" fromLane="1" toLane="3" contPos="0.00" via=":6to8.taper_0_2" dir="s" state="M"/>
    <connection from="6to8.pocket" to="8to9" fromLane="1" toLane="1" contPos="0.00" via=":8_9_0" tl="8" linkIndex="9" dir="r" state="o"/>
    <connection from="6to8.pocket" to="8to16" fromLane="2" toLane="1" contPos="0.00" via=":8_10_0" tl="8" linkIndex="10" dir="s" state="o"/>
    <connection from="6to8.pocket" to="8to7" fromLane="3" toLane="2" contPos="0.00" via=":8_11_0" tl="8" linkIndex="11" dir="l" state="o"/>
    <connection from="7to18" to="7to18.pocket" fromLane="1" toLane="1" contPos="0.00" via=":7to18.taper_0_0" dir="s" state="M"/>
    <connection from="7to18" to="7to18.pocket" fromLane="1" toLane="2" contPos="0.00" via=":7to18.taper_0_1" dir="s" state="M"/>
    <connection from="7to18" to="7to18.pocket" fromLane="2" toLane="3" contPos="0.00" via=":7to18.taper_0_2" dir="s" state="M"/>
    <connection from="7to18.pocket" to="18to16" fromLane="1" toLane="1" contPos="0.00" via=":18_0_0" tl="18" linkIndex="0" dir="r" state="o"/>
    <connection from="7to18.pocket" to="18to20" fromLane="2" toLane="1" contPos="0.00" via=":18_1_0" tl="18" linkIndex="1" dir="s" state="o"/>
    <connection from="7to18.pocket" to="18to20" fromLane="3" toLane="2" contPos="0.00" via=":18_1_1" tl="18" linkIndex="2" dir="s" state="o"/>
    <connection from="7to8" to="7to8.pocket" fromLane="1" toLane="1" contPos="0.00" via=":7to8.taper_0_0" dir="s" state="M"/>
    <connection from="7to8" to="7to8.pocket" fromLane="1" toLane="2" contPos="0.00" via=":7to8.taper_0_1" dir="s" state="M"/>
    <connection from="7to8" to="7to8.pocket" fromLane="2" toLane="3" contPos="0.00" via=":7to8.taper_0_2" dir="s" state="M"/>
    <connection from="7to8.pocket" to="8to6" fromLane="1" toLane="1" contPos="0.00" via=":8_0_0" tl="8" linkIndex="0" dir="r" state="o"/>
    <connection from="7to8.pocket" to="8to9" fromLane="2" toLane="1" contPos="0.00" via=":8_1_0" tl="8" linkIndex="1" dir="s" state="o"/>
    <connection from="7to8.pocket" to="8to16" fromLane="3" toLane="1" contPos="0.00" via=":8_2_0" tl="8" linkIndex="2" dir="l" state="o"/>
    <connection from="8to16" to="8to16.pocket" fromLane="1" toLane="1" contPos="0.00" via=":8to16.taper_0_0" dir="s" state="M"/>
    <connection from="8to16" to="8to16.pocket" fromLane="1" toLane="2" contPos="0.00" via=":8to16.taper_0_1" dir="s" state="M"/>
    <connection from="8to16" to="8to16.pocket" fromLane="1" toLane="3" contPos="0.00" via=":8to16.taper_0_2" dir="s" state="M"/>
    <connection from="8to16.pocket" to="16to10" fromLane="1" toLane="1" contPos="0.00" via=":16_0_0" tl="16" linkIndex="0" dir="r" state="o"/>
    <connection from="8to16.pocket" to="16to17" fromLane="2" toLane="1" contPos="0.00" via=":16_1_0" tl="16" linkIndex="1" dir="s" state="o"/>
    <connection from="8to16.pocket" to="16to18" fromLane="3" toLane="2" contPos="0.00" via=":16_2_0" tl="16" linkIndex="2" dir="l" state="o"/>
    <connection from="8to6" to="8to6.pocket" fromLane="1" toLane="1" contPos="0.00" via=":8to6.taper_0_0" dir="s" state="M"/>
    <connection from="8to6" to="8to6.pocket" fromLane="1" toLane="2" contPos="0.00" via=":8to6.taper_0_1" dir="s" state="M"/>
    <connection from="8to6.pocket" to="6to2" fromLane="1" toLane="1" contPos="0.00" via=":6_2_0" tl="6" linkIndex="2" dir="s" state="o"/>
    <connection from="8to6.pocket" to="6to5" fromLane="2" toLane="1" contPos="0.00" via=":6_3_0" tl="6" linkIndex="3" dir="l" state="o"/>
    <connection from="8to7" to="8to7.pocket" fromLane="1" toLane="1" contPos="0.00" via=":8to7.taper_0_0" dir="s" state="M"/>
    <connection from="8to7" to="8to7.pocket" fromLane="2" toLane="2" contPos="0.00" via=":8to7.taper_0_1" dir="s" state="M"/>
    <connection from="8to7.pocket" to="7to18" fromLane="1" toLane="1" contPos="0.00" via=":7_2_0" tl="7" linkIndex="2" dir="r" state="o"/>
    <connection from="8to7.pocket" to="7to18" fromLane="2" toLane="2" contPos="0.00" via=":7_2_1" tl="7" linkIndex="3" dir="r" state="o"/>
    <connection from="8to9" to="8to9.pocket" fromLane="1" toLane="1" contPos="0.00" via=":8to9.taper_0_0" dir="s" state="M"/>
    <connection from="8to9" to="8to9.pocket" fromLane="1" toLane="2" contPos="0.00" via=":8to9.taper_0_1" dir="s" state="M"/>
    <connection from="8to9.pocket" to="9to5" fromLane="1" toLane="1" contPos="0.00" via=":9_0_0" tl="9" linkIndex="0" dir="r" state="o"/>
    <connection from="8to9.pocket" to="9to10" fromLane="2" toLane="2" contPos="0.00" via=":9_1_0" tl="9" linkIndex="1" dir="l" state="o"/>
    <connection from="9to10" to="9to10.pocket" fromLane="1" toLane="1" contPos="0.00" via=":9to10.taper_0_0" dir="s" state="M"/>
    <connection from="9to10" to="9to10.pocket" fromLane="1" toLane="2" contPos="0.00" via=":9to10.taper_0_1" dir="s" state="M"/>
    <connection from="9to10" to="9to10.pocket" fromLane="2" toLane="3" contPos="0.00" via=":9to10.taper_0_2" dir="s" state="M"/>
    <connection from="9to10" to="9to10.pocket" fromLane="2" toLane="4" contPos="0.00" via=":9to10.taper_0_3" dir="s" state="M"/>
    <connection from="9to10.pocket" to="10to11" fromLane="1" toLane="1" contPos="0.00" via=":10_16_0" tl="10" linkIndex="16" dir="r" state="o"/>
    <connection from="9to10.pocket" to="10to15" fromLane="2" toLane="1" contPos="0.00" via=":10_17_0" tl="10" linkIndex="17" dir="s" state="o"/>
    <connection from="9to10.pocket" to="10to17" fromLane="3" toLane="1" contPos="0.00" via=":10_18_0" tl="10" linkIndex="18" dir="L" state="o"/>
    <connection from="9to10.pocket" to="10to16" fromLane="4" toLane="1" contPos="0.00" via=":10_19_0" tl="10" linkIndex="19" dir="l" state="o"/>
    <connection from="9to5" to="9to5.pocket" fromLane="1" toLane="1" contPos="0.00" via=":9to5.taper_0_0" dir="s" state="M"/>
    <connection from="9to5" to="9to5.pocket" fromLane="2" toLane="2" contPos="0.00" via=":9to5.taper_0_1" dir="s" state="M"/>
    <connection from="9to5.pocket" to="5to6" fromLane="1" toLane="1" contPos="0.00" via=":5_2_0" tl="5" linkIndex="2" dir="s" state="o"/>
    <connection from="9to5.pocket" to="5to4" fromLane="2" toLane="2" contPos="0.00" via=":5_3_0" tl="5" linkIndex="3" dir="l" state="o"/>
    <connection from="9to8" to="9to8.pocket" fromLane="1" toLane="1" contPos="0.00" via=":9to8.taper_0_0" dir="s" state="M"/>
    <connection from="9to8" to="9to8.pocket" fromLane="1" toLane="2" contPos="0.00" via=":9to8.taper_0_1" dir="s" state="M"/>
    <connection from="9to8" to="9to8.pocket" fromLane="1" toLane="3" contPos="0.00" via=":9to8.taper_0_2" dir="s" state="M"/>
    <connection from="9to8.pocket" to="8to16" fromLane="1" toLane="1" contPos="0.00" via=":8_6_0" tl="8" linkIndex="6" dir="r" state="o"/>
    <connection from="9to8.pocket" to="8to7" fromLane="2" toLane="1" contPos="0.00" via=":8_7_0" tl="8" linkIndex="7" dir="s" state="o"/>
    <connection from="9to8.pocket" to="8to6" fromLane="3" toLane="1" contPos="0.00" via=":8_8_0" tl="8" linkIndex="8" dir="l" state="o"/>

    <connection from=":1_0" to="1to3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":1_0" to="1to3" fromLane="1" toLane="2" dir="l" state="M"/>
    <connection from=":1_2" to="1to2" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":1_2" to="1to2" fromLane="1" toLane="2" dir="r" state="M"/>
    <connection from=":10_0" to="10to9" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":10_1" to="10to11" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":10_2" to="10to15" fromLane="0" toLane="2" dir="L" state="M"/>
    <connection from=":10_3" to="10to17" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":10_4" to="10to16" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":10_5" to="10to9" fromLane="0" toLane="1" dir="R" state="M"/>
    <connection from=":10_6" to="10to11" fromLane="0" toLane="2" dir="s" state="M"/>
    <connection from=":10_7" to="10to15" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":10_8" to="10to17" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":10_9" to="10to16" fromLane="0" toLane="1" dir="R" state="M"/>
    <connection from=":10_10" to="10to9" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":10_11" to="10to11" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":10_12" to="10to15" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":10_13" to="10to17" fromLane="0" toLane="1" dir="R" state="M"/>
    <connection from=":10_14" to="10to16" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":10_15" to="10to9" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":10_16" to="10to11" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":10_17" to="10to15" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":10_18" to="10to17" fromLane="0" toLane="1" dir="L" state="M"/>
    <connection from=":10_19" to="10to16" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":10to11.taper_0" to="10to11.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":10to11.taper_0" to="10to11.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":10to11.taper_0" to="10to11.pocket" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":10to15.taper_0" to="10to15.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":10to15.taper_0" to="10to15.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":10to15.taper_0" to="10to15.pocket" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":10to15.taper_0" to="10to15.pocket" fromLane="3" toLane="4" dir="s" state="M"/>
    <connection from=":10to16.taper_0" to="10to16.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":10to16.taper_0" to="10to16.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":10to16.taper_0" to="10to16.pocket" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":10to17.taper_0" to="10to17.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":10to17.taper_0" to="10to17.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":10to9.taper_0" to="10to9.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":10to9.taper_0" to="10to9.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":10to9.taper_0" to="10to9.pocket" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":11_0" to="11to4" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":11_1" to="11to12" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":11_2" to="11to14" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":11_3" to="11to10" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":11_4" to="11to4" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":11_5" to="11to12" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":11_6" to="11to14" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":11_7" to="11to10" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":11_8" to="11to4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":11_9" to="11to12" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":11_10" to="11to14" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":11_11" to="11to10" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":11to10.taper_0" to="11to10.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":11to10.taper_0" to="11to10.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":11to10.taper_0" to="11to10.pocket" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":11to10.taper_0" to="11to10.pocket" fromLane="3" toLane="4" dir="s" state="M"/>
    <connection from=":11to12.taper_0" to="11to12.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":11to12.taper_0" to="11to12.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":11to14.taper_0" to="11to14.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":11to14.taper_0" to="11to14.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":11to4.taper_0" to="11to4.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":11to4.taper_0" to="11to4.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":12_0" to="12to13" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":12_0" to="12to13" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":12_2" to="12to11" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":12_3" to="12to3" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":12_4" to="12to13" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":12_5" to="12to11" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":12_6" to="12to3" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":12_6" to="12to3" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":12to11.taper_0" to="12to11.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":12to11.taper_0" to="12to11.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":12to11.taper_0" to="12to11.pocket" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":12to13.taper_0" to="12to13.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":12to3.taper_0" to="12to3.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":12to3.taper_0" to="12to3.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":12to3.taper_0" to="12to3.pocket" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":13_0" to="13to12" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":13_1" to="13to24" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":13to12.taper_0" to="13to12.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":13to12.taper_0" to="13to12.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":13to12.taper_0" to="13to12.pocket" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":13to24.taper_0" to="13to24.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":13to24.taper_0" to="13to24.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":14_0" to="14to23" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":14_1" to="14to15" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":14_2" to="14to11" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":14_3" to="14to23" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":14_4" to="14to15" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":14_5" to="14to11" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":14to11.taper_0" to="14to11.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":14to11.taper_0" to="14to11.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":14to11.taper_0" to="14to11.pocket" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":14to15.taper_0" to="14to15.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":14to15.taper_0" to="14to15.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":14to15.taper_0" to="14to15.pocket" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":14to23.taper_0" to="14to23.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":14to23.taper_0" to="14to23.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":15_0" to="15to14" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":15_1" to="15to22" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":15_1" to="15to22" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":15_3" to="15to19" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":15_4" to="15to10" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":15_5" to="15to14" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":15_6" to="15to22" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":15_7" to="15to19" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":15_8" to="15to10" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":15_8" to="15to10" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":15_10" to="15to14" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":15_11" to="15to22" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":15_12" to="15to19" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":15_13" to="15to10" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":15to10.taper_0" to="15to10.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":15to10.taper_0" to="15to10.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":15to10.taper_0" to="15to10.pocket" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":15to10.taper_0" to="15to10.pocket" fromLane="3" toLane="4" dir="s" state="M"/>
    <connection from=":15to14.taper_0" to="15to14.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":15to14.taper_0" to="15to14.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":15to19.taper_0" to="15to19.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":15to19.taper_0" to="15to19.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":15to22.taper_0" to="15to22.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":15to22.taper_0" to="15to22.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":15to22.taper_0" to="15to22.pocket" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":16_0" to="16to10" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":16_1" to="16to17" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":16_2" to="16to18" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":16_3" to="16to8" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":16_4" to="16to10" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":16_5" to="16to17" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":16_6" to="16to18" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":16_7" to="16to8" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":16_8" to="16to10" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":16_9" to="16to17" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":16_10" to="16to18" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":16_11" to="16to8" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":16to10.taper_0" to="16to10.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":16to10.taper_0" to="16to10.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":16to10.taper_0" to="16to10.pocket" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":16to10.taper_0" to="16to10.pocket" fromLane="3" toLane="4" dir="s" state="M"/>
    <connection from=":16to17.taper_0" to="16to17.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":16to17.taper_0" to="16to17.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":16to18.taper_0" to="16to18.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":16to18.taper_0" to="16to18.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":16to8.taper_0" to="16to8.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":16to8.taper_0" to="16to8.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":16to8.taper_0" to="16to8.pocket" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":17_0" to="17to10" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":17_1" to="17to19" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":17_2" to="17to16" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":17_3" to="17to10" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":17_4" to="17to19" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":17_5" to="17to16" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":17to10.taper_0" to="17to10.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":17to10.taper_0" to="17to10.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":17to10.taper_0" to="17to10.pocket" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":17to10.taper_0" to="17to10.pocket" fromLane="3" toLane="4" dir="s" state="M"/>
    <connection from=":17to16.taper_0" to="17to16.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":17to16.taper_0" to="17to16.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":17to16.taper_0" to="17to16.pocket" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":17to19.taper_0" to="17to19.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":17to19.taper_0" to="17to19.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":18_0" to="18to16" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":18_1" to="18to20" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":18_1" to="18to20" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":18_3" to="18to7" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":18_3" to="18to7" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":18_5" to="18to16" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":18_6" to="18to20" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":18_7" to="18to7" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":18to16.taper_0" to="18to16.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":18to16.taper_0" to="18to16.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":18to16.taper_0" to="18to16.pocket" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":18to20.taper_0" to="18to20.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":18to20.taper_0" to="18to20.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":18to20.taper_0" to="18to20.pocket" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":18to7.taper_0" to="18to7.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":18to7.taper_0" to="18to7.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":19_0" to="19to17" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":19_1" to="19to15" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":19_2" to="19to20" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":19_3" to="19to17" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":19_4" to="19to15" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":19_5" to="19to20" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":19to15.taper_0" to="19to15.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":19to15.taper_0" to="19to15.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":19to15.taper_0" to="19to15.pocket" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":19to17.taper_0" to="19to17.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":19to17.taper_0" to="19to17.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":19to20.taper_0" to="19to20.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":19to20.taper_0" to="19to20.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":19to20.taper_0" to="19to20.pocket" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":1to2.taper_0" to="1to2.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":1to3.taper_0" to="1to3.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":1to3.taper_0" to="1to3.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":1to3.taper_0" to="1to3.pocket" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":2_0" to="2to1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":2_1" to="2to6" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":20_0" to="20to19" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":20_1" to="20to22" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":20_2" to="20to21" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":20_3" to="20to18" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":20_4" to="20to19" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":20_5" to="20to22" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":20_6" to="20to21" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":20_7" to="20to18" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":20_8" to="20to19" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":20_9" to="20to22" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":20_10" to="20to21" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":20_11" to="20to18" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":20to18.taper_0" to="20to18.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":20to18.taper_0" to="20to18.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":20to18.taper_0" to="20to18.pocket" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":20to19.taper_0" to="20to19.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":20to19.taper_0" to="20to19.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":20to21.taper_0" to="20to21.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":20to21.taper_0" to="20to21.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":20to22.taper_0" to="20to22.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":20to22.taper_0" to="20to22.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":20to22.taper_0" to="20to22.pocket" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":21_0" to="21to22" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":21_1" to="21to24" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":21_2" to="21to20" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":21_3" to="21to22" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":21_4" to="21to24" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":21_5" to="21to20" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":21to20.taper_0" to="21to20.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":21to20.taper_0" to="21to20.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":21to20.taper_0" to="21to20.pocket" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":21to22.taper_0" to="21to22.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":21to22.taper_0" to="21to22.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":21to22.taper_0" to="21to22.pocket" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":21to24.taper_0" to="21to24.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":21to24.taper_0" to="21to24.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":22_0" to="22to15" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":22_1" to="22to23" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":22_2" to="22to21" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":22_3" to="22to20" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":22_4" to="22to15" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":22_5" to="22to23" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":22_6" to="22to21" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":22_7" to="22to20" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":22_8" to="22to15" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":22_9" to="22to23" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":22_10" to="22to21" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":22_11" to="22to20" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":22to15.taper_0" to="22to15.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":22to15.taper_0" to="22to15.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":22to15.taper_0" to="22to15.pocket" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":22to15.taper_0" to="22to15.pocket" fromLane="3" toLane="4" dir="s" state="M"/>
    <connection from=":22to20.taper_0" to="22to20.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":22to20.taper_0" to="22to20.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":22to20.taper_0" to="22to20.pocket" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":22to21.taper_0" to="22to21.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":22to21.taper_0" to="22to21.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":22to23.taper_0" to="22to23.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":22to23.taper_0" to="22to23.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":23_0" to="23to14" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":23_1" to="23to24" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":23_2" to="23to22" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":23_3" to="23to14" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":23_4" to="23to24" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":23_5" to="23to22" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":23to14.taper_0" to="23to14.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":23to14.taper_0" to="23to14.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":23to22.taper_0" to="23to22.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":23to22.taper_0" to="23to22.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":23to22.taper_0" to="23to22.pocket" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":23to24.taper_0" to="23to24.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":23to24.taper_0" to="23to24.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":24_0" to="24to23" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":24_1" to="24to13" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":24_2" to="24to21" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":24_3" to="24to23" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":24_4" to="24to13" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":24_5" to="24to21" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":24to13.taper_0" to="24to13.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":24to21.taper_0" to="24to21.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":24to21.taper_0" to="24to21.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":24to23.taper_0" to="24to23.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":24to23.taper_0" to="24to23.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":2to1.taper_0" to="2to1.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":2to1.taper_0" to="2to1.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":2to6.taper_0" to="2to6.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":2to6.taper_0" to="2to6.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":3_0" to="3to12" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":3_0" to="3to12" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":3_2" to="3to4" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":3_3" to="3to1" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":3_4" to="3to12" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":3_5" to="3to4" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":3_6" to="3to1" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":3_6" to="3to1" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":3to1.taper_0" to="3to1.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":3to1.taper_0" to="3to1.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":3to12.taper_0" to="3to12.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":3to12.taper_0" to="3to12.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":3to12.taper_0" to="3to12.pocket" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":3to4.taper_0" to="3to4.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":3to4.taper_0" to="3to4.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":3to4.taper_0" to="3to4.pocket" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":4_0" to="4to3" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":4_0" to="4to3" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":4_2" to="4to11" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":4_3" to="4to5" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":4_4" to="4to3" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":4_5" to="4to11" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":4_6" to="4to5" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":4_6" to="4to5" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":4to11.taper_0" to="4to11.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":4to11.taper_0" to="4to11.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":4to11.taper_0" to="4to11.pocket" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":4to3.taper_0" to="4to3.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":4to3.taper_0" to="4to3.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":4to5.taper_0" to="4to5.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":4to5.taper_0" to="4to5.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":5_0" to="5to4" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":5_1" to="5to9" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":5_2" to="5to6" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":5_3" to="5to4" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":5_4" to="5to9" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":5_5" to="5to6" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":5to4.taper_0" to="5to4.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":5to4.taper_0" to="5to4.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":5to4.taper_0" to="5to4.pocket" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":5to6.taper_0" to="5to6.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":5to6.taper_0" to="5to6.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":5to9.taper_0" to="5to9.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":5to9.taper_0" to="5to9.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":5to9.taper_0" to="5to9.pocket" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":6_0" to="6to5" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":6_1" to="6to8" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":6_2" to="6to2" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":6_3" to="6to5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":6_4" to="6to8" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":6_5" to="6to2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":6to2.taper_0" to="6to2.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":6to5.taper_0" to="6to5.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":6to5.taper_0" to="6to5.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":6to8.taper_0" to="6to8.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":6to8.taper_0" to="6to8.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":6to8.taper_0" to="6to8.pocket" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":7_0" to="7to8" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":7_0" to="7to8" fromLane="1" toLane="2" dir="l" state="M"/>
    <connection from=":7_2" to="7to18" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":7_2" to="7to18" fromLane="1" toLane="2" dir="r" state="M"/>
    <connection from=":7to18.taper_0" to="7to18.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":7to18.taper_0" to="7to18.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":7to18.taper_0" to="7to18.pocket" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":7to8.taper_0" to="7to8.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":7to8.taper_0" to="7to8.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":7to8.taper_0" to="7to8.pocket" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":8_0" to="8to6" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":8_1" to="8to9" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":8_2" to="8to16" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":8_3" to="8to7" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":8_4" to="8to6" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":8_5" to="8to9" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":8_6" to="8to16" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":8_7" to="8to7" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":8_8" to="8to6" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":8_9" to="8to9" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":8_10" to="8to16" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":8_11" to="8to7" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":8to16.taper_0" to="8to16.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":8to16.taper_0" to="8to16.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":8to16.taper_0" to="8to16.pocket" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":8to6.taper_0" to="8to6.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":8to6.taper_0" to="8to6.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":8to7.taper_0" to="8to7.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":8to7.taper_0" to="8to7.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":8to9.taper_0" to="8to9.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":8to9.taper_0" to="8to9.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":9_0" to="9to5" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":9_1" to="9to10" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":9_2" to="9to8" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":9_3" to="9to5" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":9_3" to="9to5" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":9_5" to="9to10" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":9_5" to="9to10" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":9_7" to="9to8" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":9to10.taper_0" to="9to10.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":9to10.taper_0" to="9to10.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":9to10.taper_0" to="9to10.pocket" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":9to10.taper_0" to="9to10.pocket" fromLane="3" toLane="4" dir="s" state="M"/>
    <connection from=":9to5.taper_0" to="9to5.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":9to5.taper_0" to="9to5.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":9to8.taper_0" to="9to8.pocket" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":9to8.taper_0" to="9to8.pocket" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":9to8.taper_0" to="9to8.pocket" fromLane="2" toLane="3" dir="s" state="M"/>

    <connection from=":1_c0" to=":1_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":1_c1" to=":1_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":1_w0" to=":1_c1" fromLane="0" toLane="0" tl="1" linkIndex="5" dir="s" state="M"/>
    <connection from=":1_w0" to="1to3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="2to1.pocket" to=":1_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":1_w1" to=":1_c0" fromLane="0" toLane="0" tl="1" linkIndex="4" dir="s" state="M"/>
    <connection from=":1_w1" to="1to2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="3to1.pocket" to=":1_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":10_c0" to=":10_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":10_c1" to=":10_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":10_c2" to=":10_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":10_c3" to=":10_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":10_c4" to=":10_w4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":10_w0" to=":10_c4" fromLane="0" toLane="0" tl="10" linkIndex="24" dir="s" state="M"/>
    <connection from=":10_w0" to="10to9" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="16to10.pocket" to=":10_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":10_w1" to=":10_c0" fromLane="0" toLane="0" tl="10" linkIndex="20" dir="s" state="M"/>
    <connection from=":10_w1" to="10to16" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="17to10.pocket" to=":10_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":10_w2" to=":10_c1" fromLane="0" toLane="0" tl="10" linkIndex="21" dir="s" state="M"/>
    <connection from=":10_w2" to="10to17" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="15to10.pocket" to=":10_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":10_w3" to=":10_c2" fromLane="0" toLane="0" tl="10" linkIndex="22" dir="s" state="M"/>
    <connection from=":10_w3" to="10to15" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="11to10.pocket" to=":10_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":10_w4" to=":10_c3" fromLane="0" toLane="0" tl="10" linkIndex="23" dir="s" state="M"/>
    <connection from=":10_w4" to="10to11" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="9to10.pocket" to=":10_w4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":10to11.taper_w0" to="10to11.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="10to11" to=":10to11.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":10to15.taper_w0" to="10to15.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="10to15" to=":10to15.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":10to16.taper_w0" to="10to16.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="10to16" to=":10to16.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":10to17.taper_w0" to="10to17.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="10to17" to=":10to17.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":10to9.taper_w0" to="10to9.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="10to9" to=":10to9.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":11_c0" to=":11_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":11_c1" to=":11_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":11_c2" to=":11_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":11_c3" to=":11_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":11_w0" to=":11_c3" fromLane="0" toLane="0" tl="11" linkIndex="15" dir="s" state="M"/>
    <connection from=":11_w0" to="11to4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="10to11.pocket" to=":11_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":11_w1" to=":11_c0" fromLane="0" toLane="0" tl="11" linkIndex="12" dir="s" state="M"/>
    <connection from=":11_w1" to="11to10" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="14to11.pocket" to=":11_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":11_w2" to=":11_c1" fromLane="0" toLane="0" tl="11" linkIndex="13" dir="s" state="M"/>
    <connection from=":11_w2" to="11to14" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="12to11.pocket" to=":11_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":11_w3" to=":11_c2" fromLane="0" toLane="0" tl="11" linkIndex="14" dir="s" state="M"/>
    <connection from=":11_w3" to="11to12" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="4to11.pocket" to=":11_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":11to10.taper_w0" to="11to10.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="11to10" to=":11to10.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":11to12.taper_w0" to="11to12.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="11to12" to=":11to12.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":11to14.taper_w0" to="11to14.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="11to14" to=":11to14.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":11to4.taper_w0" to="11to4.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="11to4" to=":11to4.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":12_c0" to=":12_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":12_c1" to=":12_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":12_c2" to=":12_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":12_w0" to=":12_c2" fromLane="0" toLane="0" tl="12" linkIndex="10" dir="s" state="M"/>
    <connection from=":12_w0" to="12to13" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="3to12.pocket" to=":12_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":12_w1" to=":12_c0" fromLane="0" toLane="0" tl="12" linkIndex="8" dir="s" state="M"/>
    <connection from=":12_w1" to="12to3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="11to12.pocket" to=":12_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":12_w2" to=":12_c1" fromLane="0" toLane="0" tl="12" linkIndex="9" dir="s" state="M"/>
    <connection from=":12_w2" to="12to11" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="13to12.pocket" to=":12_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":12to11.taper_w0" to="12to11.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="12to11" to=":12to11.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":12to13.taper_w0" to="12to13.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="12to13" to=":12to13.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":12to3.taper_w0" to="12to3.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="12to3" to=":12to3.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":13_c0" to=":13_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":13_c1" to=":13_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":13_w0" to=":13_c1" fromLane="0" toLane="0" tl="13" linkIndex="3" dir="s" state="M"/>
    <connection from=":13_w0" to="13to12" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="24to13.pocket" to=":13_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":13_w1" to=":13_c0" fromLane="0" toLane="0" tl="13" linkIndex="2" dir="s" state="M"/>
    <connection from=":13_w1" to="13to24" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="12to13.pocket" to=":13_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":13to12.taper_w0" to="13to12.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="13to12" to=":13to12.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":13to24.taper_w0" to="13to24.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="13to24" to=":13to24.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":14_c0" to=":14_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":14_c1" to=":14_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":14_c2" to=":14_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":14_w0" to=":14_c2" fromLane="0" toLane="0" tl="14" linkIndex="8" dir="s" state="M"/>
    <connection from=":14_w0" to="14to23" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="11to14.pocket" to=":14_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":14_w1" to=":14_c0" fromLane="0" toLane="0" tl="14" linkIndex="6" dir="s" state="M"/>
    <connection from=":14_w1" to="14to11" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="15to14.pocket" to=":14_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":14_w2" to=":14_c1" fromLane="0" toLane="0" tl="14" linkIndex="7" dir="s" state="M"/>
    <connection from=":14_w2" to="14to15" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="23to14.pocket" to=":14_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":14to11.taper_w0" to="14to11.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="14to11" to=":14to11.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":14to15.taper_w0" to="14to15.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="14to15" to=":14to15.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":14to23.taper_w0" to="14to23.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="14to23" to=":14to23.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":15_c0" to=":15_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":15_c1" to=":15_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":15_c2" to=":15_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":15_c3" to=":15_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":15_w0" to=":15_c3" fromLane="0" toLane="0" tl="15" linkIndex="17" dir="s" state="M"/>
    <connection from=":15_w0" to="15to14" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="10to15.pocket" to=":15_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":15_w1" to=":15_c0" fromLane="0" toLane="0" tl="15" linkIndex="14" dir="s" state="M"/>
    <connection from=":15_w1" to="15to10" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="19to15.pocket" to=":15_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":15_w2" to=":15_c1" fromLane="0" toLane="0" tl="15" linkIndex="15" dir="s" state="M"/>
    <connection from=":15_w2" to="15to19" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="22to15.pocket" to=":15_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":15_w3" to=":15_c2" fromLane="0" toLane="0" tl="15" linkIndex="16" dir="s" state="M"/>
    <connection from=":15_w3" to="15to22" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="14to15.pocket" to=":15_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":15to10.taper_w0" to="15to10.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="15to10" to=":15to10.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":15to14.taper_w0" to="15to14.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="15to14" to=":15to14.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":15to19.taper_w0" to="15to19.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="15to19" to=":15to19.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":15to22.taper_w0" to="15to22.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="15to22" to=":15to22.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":16_c0" to=":16_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":16_c1" to=":16_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":16_c2" to=":16_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":16_c3" to=":16_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":16_w0" to=":16_c3" fromLane="0" toLane="0" tl="16" linkIndex="15" dir="s" state="M"/>
    <connection from=":16_w0" to="16to10" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="8to16.pocket" to=":16_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":16_w1" to=":16_c0" fromLane="0" toLane="0" tl="16" linkIndex="12" dir="s" state="M"/>
    <connection from=":16_w1" to="16to8" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="18to16.pocket" to=":16_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":16_w2" to=":16_c1" fromLane="0" toLane="0" tl="16" linkIndex="13" dir="s" state="M"/>
    <connection from=":16_w2" to="16to18" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="17to16.pocket" to=":16_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":16_w3" to=":16_c2" fromLane="0" toLane="0" tl="16" linkIndex="14" dir="s" state="M"/>
    <connection from=":16_w3" to="16to17" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="10to16.pocket" to=":16_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":16to10.taper_w0" to="16to10.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="16to10" to=":16to10.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":16to17.taper_w0" to="16to17.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="16to17" to=":16to17.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":16to18.taper_w0" to="16to18.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="16to18" to=":16to18.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":16to8.taper_w0" to="16to8.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="16to8" to=":16to8.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":17_c0" to=":17_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":17_c1" to=":17_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":17_c2" to=":17_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":17_w0" to=":17_c2" fromLane="0" toLane="0" tl="17" linkIndex="8" dir="s" state="M"/>
    <connection from=":17_w0" to="17to10" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="16to17.pocket" to=":17_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":17_w1" to=":17_c0" fromLane="0" toLane="0" tl="17" linkIndex="6" dir="s" state="M"/>
    <connection from=":17_w1" to="17to16" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="19to17.pocket" to=":17_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":17_w2" to=":17_c1" fromLane="0" toLane="0" tl="17" linkIndex="7" dir="s" state="M"/>
    <connection from=":17_w2" to="17to19" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="10to17.pocket" to=":17_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":17to10.taper_w0" to="17to10.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="17to10" to=":17to10.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":17to16.taper_w0" to="17to16.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="17to16" to=":17to16.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":17to19.taper_w0" to="17to19.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="17to19" to=":17to19.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":18_c0" to=":18_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":18_c1" to=":18_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":18_c2" to=":18_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":18_w0" to=":18_c2" fromLane="0" toLane="0" tl="18" linkIndex="10" dir="s" state="M"/>
    <connection from=":18_w0" to="18to16" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="7to18.pocket" to=":18_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":18_w1" to=":18_c0" fromLane="0" toLane="0" tl="18" linkIndex="8" dir="s" state="M"/>
    <connection from=":18_w1" to="18to7" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="20to18.pocket" to=":18_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":18_w2" to=":18_c1" fromLane="0" toLane="0" tl="18" linkIndex="9" dir="s" state="M"/>
    <connection from=":18_w2" to="18to20" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="16to18.pocket" to=":18_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":18to16.taper_w0" to="18to16.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="18to16" to=":18to16.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":18to20.taper_w0" to="18to20.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="18to20" to=":18to20.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":18to7.taper_w0" to="18to7.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="18to7" to=":18to7.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":19_c0" to=":19_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":19_c1" to=":19_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":19_c2" to=":19_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":19_w0" to=":19_c2" fromLane="0" toLane="0" tl="19" linkIndex="8" dir="s" state="M"/>
    <connection from=":19_w0" to="19to17" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="20to19.pocket" to=":19_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":19_w1" to=":19_c0" fromLane="0" toLane="0" tl="19" linkIndex="6" dir="s" state="M"/>
    <connection from=":19_w1" to="19to20" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="15to19.pocket" to=":19_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":19_w2" to=":19_c1" fromLane="0" toLane="0" tl="19" linkIndex="7" dir="s" state="M"/>
    <connection from=":19_w2" to="19to15" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="17to19.pocket" to=":19_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":19to15.taper_w0" to="19to15.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="19to15" to=":19to15.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":19to17.taper_w0" to="19to17.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="19to17" to=":19to17.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":19to20.taper_w0" to="19to20.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="19to20" to=":19to20.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":1to2.taper_w0" to="1to2.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="1to2" to=":1to2.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":1to3.taper_w0" to="1to3.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="1to3" to=":1to3.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":2_c0" to=":2_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":2_c1" to=":2_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":2_w0" to=":2_c1" fromLane="0" toLane="0" tl="2" linkIndex="3" dir="s" state="M"/>
    <connection from=":2_w0" to="2to1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="6to2.pocket" to=":2_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":2_w1" to=":2_c0" fromLane="0" toLane="0" tl="2" linkIndex="2" dir="s" state="M"/>
    <connection from=":2_w1" to="2to6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="1to2.pocket" to=":2_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":20_c0" to=":20_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":20_c1" to=":20_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":20_c2" to=":20_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":20_c3" to=":20_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":20_w0" to=":20_c3" fromLane="0" toLane="0" tl="20" linkIndex="15" dir="s" state="M"/>
    <connection from=":20_w0" to="20to19" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="18to20.pocket" to=":20_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":20_w1" to=":20_c0" fromLane="0" toLane="0" tl="20" linkIndex="12" dir="s" state="M"/>
    <connection from=":20_w1" to="20to18" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="21to20.pocket" to=":20_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":20_w2" to=":20_c1" fromLane="0" toLane="0" tl="20" linkIndex="13" dir="s" state="M"/>
    <connection from=":20_w2" to="20to21" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="22to20.pocket" to=":20_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":20_w3" to=":20_c2" fromLane="0" toLane="0" tl="20" linkIndex="14" dir="s" state="M"/>
    <connection from=":20_w3" to="20to22" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="19to20.pocket" to=":20_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":20to18.taper_w0" to="20to18.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="20to18" to=":20to18.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":20to19.taper_w0" to="20to19.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="20to19" to=":20to19.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":20to21.taper_w0" to="20to21.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="20to21" to=":20to21.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":20to22.taper_w0" to="20to22.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="20to22" to=":20to22.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":21_c0" to=":21_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":21_c1" to=":21_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":21_c2" to=":21_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":21_w0" to=":21_c2" fromLane="0" toLane="0" tl="21" linkIndex="8" dir="s" state="M"/>
    <connection from=":21_w0" to="21to22" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="20to21.pocket" to=":21_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":21_w1" to=":21_c0" fromLane="0" toLane="0" tl="21" linkIndex="6" dir="s" state="M"/>
    <connection from=":21_w1" to="21to20" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="24to21.pocket" to=":21_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":21_w2" to=":21_c1" fromLane="0" toLane="0" tl="21" linkIndex="7" dir="s" state="M"/>
    <connection from=":21_w2" to="21to24" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="22to21.pocket" to=":21_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":21to20.taper_w0" to="21to20.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="21to20" to=":21to20.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":21to22.taper_w0" to="21to22.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="21to22" to=":21to22.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":21to24.taper_w0" to="21to24.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="21to24" to=":21to24.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":22_c0" to=":22_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":22_c1" to=":22_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":22_c2" to=":22_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":22_c3" to=":22_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":22_w0" to=":22_c3" fromLane="0" toLane="0" tl="22" linkIndex="15" dir="s" state="M"/>
    <connection from=":22_w0" to="22to15" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="20to22.pocket" to=":22_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":22_w1" to=":22_c0" fromLane="0" toLane="0" tl="22" linkIndex="12" dir="s" state="M"/>
    <connection from=":22_w1" to="22to20" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="21to22.pocket" to=":22_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":22_w2" to=":22_c1" fromLane="0" toLane="0" tl="22" linkIndex="13" dir="s" state="M"/>
    <connection from=":22_w2" to="22to21" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="23to22.pocket" to=":22_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":22_w3" to=":22_c2" fromLane="0" toLane="0" tl="22" linkIndex="14" dir="s" state="M"/>
    <connection from=":22_w3" to="22to23" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="15to22.pocket" to=":22_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":22to15.taper_w0" to="22to15.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="22to15" to=":22to15.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":22to20.taper_w0" to="22to20.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="22to20" to=":22to20.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":22to21.taper_w0" to="22to21.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="22to21" to=":22to21.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":22to23.taper_w0" to="22to23.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="22to23" to=":22to23.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":23_c0" to=":23_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":23_c1" to=":23_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":23_c2" to=":23_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":23_w0" to=":23_c2" fromLane="0" toLane="0" tl="23" linkIndex="8" dir="s" state="M"/>
    <connection from=":23_w0" to="23to14" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="22to23.pocket" to=":23_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":23_w1" to=":23_c0" fromLane="0" toLane="0" tl="23" linkIndex="6" dir="s" state="M"/>
    <connection from=":23_w1" to="23to22" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="24to23.pocket" to=":23_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":23_w2" to=":23_c1" fromLane="0" toLane="0" tl="23" linkIndex="7" dir="s" state="M"/>
    <connection from=":23_w2" to="23to24" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="14to23.pocket" to=":23_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":23to14.taper_w0" to="23to14.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="23to14" to=":23to14.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":23to22.taper_w0" to="23to22.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="23to22" to=":23to22.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":23to24.taper_w0" to="23to24.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="23to24" to=":23to24.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":24_c0" to=":24_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":24_c1" to=":24_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":24_c2" to=":24_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":24_w0" to=":24_c2" fromLane="0" toLane="0" tl="24" linkIndex="8" dir="s" state="M"/>
    <connection from=":24_w0" to="24to23" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="21to24.pocket" to=":24_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":24_w1" to=":24_c0" fromLane="0" toLane="0" tl="24" linkIndex="6" dir="s" state="M"/>
    <connection from=":24_w1" to="24to21" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="13to24.pocket" to=":24_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":24_w2" to=":24_c1" fromLane="0" toLane="0" tl="24" linkIndex="7" dir="s" state="M"/>
    <connection from=":24_w2" to="24to13" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="23to24.pocket" to=":24_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":24to13.taper_w0" to="24to13.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="24to13" to=":24to13.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":24to21.taper_w0" to="24to21.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="24to21" to=":24to21.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":24to23.taper_w0" to="24to23.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="24to23" to=":24to23.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":2to1.taper_w0" to="2to1.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="2to1" to=":2to1.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":2to6.taper_w0" to="2to6.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="2to6" to=":2to6.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":3_c0" to=":3_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":3_c1" to=":3_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":3_c2" to=":3_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":3_w0" to=":3_c2" fromLane="0" toLane="0" tl="3" linkIndex="10" dir="s" state="M"/>
    <connection from=":3_w0" to="3to12" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="1to3.pocket" to=":3_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":3_w1" to=":3_c0" fromLane="0" toLane="0" tl="3" linkIndex="8" dir="s" state="M"/>
    <connection from=":3_w1" to="3to1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="4to3.pocket" to=":3_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":3_w2" to=":3_c1" fromLane="0" toLane="0" tl="3" linkIndex="9" dir="s" state="M"/>
    <connection from=":3_w2" to="3to4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="12to3.pocket" to=":3_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":3to1.taper_w0" to="3to1.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="3to1" to=":3to1.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":3to12.taper_w0" to="3to12.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="3to12" to=":3to12.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":3to4.taper_w0" to="3to4.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="3to4" to=":3to4.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":4_c0" to=":4_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":4_c1" to=":4_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":4_c2" to=":4_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":4_w0" to=":4_c2" fromLane="0" toLane="0" tl="4" linkIndex="10" dir="s" state="M"/>
    <connection from=":4_w0" to="4to3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="5to4.pocket" to=":4_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":4_w1" to=":4_c0" fromLane="0" toLane="0" tl="4" linkIndex="8" dir="s" state="M"/>
    <connection from=":4_w1" to="4to5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="11to4.pocket" to=":4_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":4_w2" to=":4_c1" fromLane="0" toLane="0" tl="4" linkIndex="9" dir="s" state="M"/>
    <connection from=":4_w2" to="4to11" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="3to4.pocket" to=":4_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":4to11.taper_w0" to="4to11.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="4to11" to=":4to11.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":4to3.taper_w0" to="4to3.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="4to3" to=":4to3.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":4to5.taper_w0" to="4to5.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="4to5" to=":4to5.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":5_c0" to=":5_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":5_c1" to=":5_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":5_c2" to=":5_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":5_w0" to=":5_c2" fromLane="0" toLane="0" tl="5" linkIndex="8" dir="s" state="M"/>
    <connection from=":5_w0" to="5to4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="6to5.pocket" to=":5_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":5_w1" to=":5_c0" fromLane="0" toLane="0" tl="5" linkIndex="6" dir="s" state="M"/>
    <connection from=":5_w1" to="5to6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="9to5.pocket" to=":5_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":5_w2" to=":5_c1" fromLane="0" toLane="0" tl="5" linkIndex="7" dir="s" state="M"/>
    <connection from=":5_w2" to="5to9" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="4to5.pocket" to=":5_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":5to4.taper_w0" to="5to4.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="5to4" to=":5to4.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":5to6.taper_w0" to="5to6.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="5to6" to=":5to6.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":5to9.taper_w0" to="5to9.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="5to9" to=":5to9.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":6_c0" to=":6_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":6_c1" to=":6_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":6_c2" to=":6_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":6_w0" to=":6_c2" fromLane="0" toLane="0" tl="6" linkIndex="8" dir="s" state="M"/>
    <connection from=":6_w0" to="6to5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="2to6.pocket" to=":6_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":6_w1" to=":6_c0" fromLane="0" toLane="0" tl="6" linkIndex="6" dir="s" state="M"/>
    <connection from=":6_w1" to="6to2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="8to6.pocket" to=":6_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":6_w2" to=":6_c1" fromLane="0" toLane="0" tl="6" linkIndex="7" dir="s" state="M"/>
    <connection from=":6_w2" to="6to8" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="5to6.pocket" to=":6_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":6to2.taper_w0" to="6to2.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="6to2" to=":6to2.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":6to5.taper_w0" to="6to5.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="6to5" to=":6to5.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":6to8.taper_w0" to="6to8.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="6to8" to=":6to8.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":7_c0" to=":7_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":7_c1" to=":7_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":7_w0" to=":7_c1" fromLane="0" toLane="0" tl="7" linkIndex="5" dir="s" state="M"/>
    <connection from=":7_w0" to="7to8" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="18to7.pocket" to=":7_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":7_w1" to=":7_c0" fromLane="0" toLane="0" tl="7" linkIndex="4" dir="s" state="M"/>
    <connection from=":7_w1" to="7to18" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="8to7.pocket" to=":7_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":7to18.taper_w0" to="7to18.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="7to18" to=":7to18.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":7to8.taper_w0" to="7to8.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="7to8" to=":7to8.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":8_c0" to=":8_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":8_c1" to=":8_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":8_c2" to=":8_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":8_c3" to=":8_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":8_w0" to=":8_c3" fromLane="0" toLane="0" tl="8" linkIndex="15" dir="s" state="M"/>
    <connection from=":8_w0" to="8to6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="7to8.pocket" to=":8_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":8_w1" to=":8_c0" fromLane="0" toLane="0" tl="8" linkIndex="12" dir="s" state="M"/>
    <connection from=":8_w1" to="8to7" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="16to8.pocket" to=":8_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":8_w2" to=":8_c1" fromLane="0" toLane="0" tl="8" linkIndex="13" dir="s" state="M"/>
    <connection from=":8_w2" to="8to16" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="9to8.pocket" to=":8_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":8_w3" to=":8_c2" fromLane="0" toLane="0" tl="8" linkIndex="14" dir="s" state="M"/>
    <connection from=":8_w3" to="8to9" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="6to8.pocket" to=":8_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":8to16.taper_w0" to="8to16.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="8to16" to=":8to16.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":8to6.taper_w0" to="8to6.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="8to6" to=":8to6.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":8to7.taper_w0" to="8to7.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="8to7" to=":8to7.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":8to9.taper_w0" to="8to9.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="8to9" to=":8to9.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":9_c0" to=":9_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":9_c1" to=":9_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":9_c2" to=":9_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":9_w0" to=":9_c2" fromLane="0" toLane="0" tl="9" linkIndex="10" dir="s" state="M"/>
    <connection from=":9_w0" to="9to5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="8to9.pocket" to=":9_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":9_w1" to=":9_c0" fromLane="0" toLane="0" tl="9" linkIndex="8" dir="s" state="M"/>
    <connection from=":9_w1" to="9to8" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="10to9.pocket" to=":9_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":9_w2" to=":9_c1" fromLane="0" toLane="0" tl="9" linkIndex="9" dir="s" state="M"/>
    <connection from=":9_w2" to="9to10" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="5to9.pocket" to=":9_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":9to10.taper_w0" to="9to10.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="9to10" to=":9to10.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":9to5.taper_w0" to="9to5.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="9to5" to=":9to5.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":9to8.taper_w0" to="9to8.pocket" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="9to8" to=":9to8.taper_w0" fromLane="0" toLane="0" dir="s" state="M"/>
</net>
