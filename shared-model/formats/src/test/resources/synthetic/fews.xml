<?xml version="1.0" encoding="UTF-8"?>
<!-- Synthetic values -->
<TimeSeries xmlns="http://www.wldelft.nl/fews/PI" version="1.25">
  <timeZone>1.0</timeZone>
  <series>
    <header><type>instantaneous</type><locationId>MILL</locationId><parameterId>Q.obs</parameterId>
      <timeStep unit="second" multiplier="3600"/><missVal>-5.0</missVal><units>m3/s</units></header>
    <event date="2020-07-01" time="00:00:00" value="1.5" flag="0"/>
    <event date="2020-07-01" time="01:00:00" value="-5.0"/>
    <event date="2020-07-01" time="02:00:00" value="880" flag="6"/>
    <event date="2020-07-01" time="03:00:00" value="2.5" flag="2"/>
  </series>
  <series>
    <header><type>instantaneous</type><locationId>MILL</locationId><parameterId>H.obs</parameterId>
      <timeStep unit="nonequidistant"/><missVal>NaN</missVal><units>m</units></header>
    <event date="2020-07-01" time="00:00:00" value="0.8"/>
  </series>
</TimeSeries>
