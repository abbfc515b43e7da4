<?xml version="1.0" encoding="UTF-8"?>
<!-- Synthetic values -->
<wml2:Collection xmlns:wml2="http://www.opengis.net/waterml/2.0" xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <om:OM_Observation>
    <om:observedProperty xlink:title="Water Course Discharge"/>
    <om:featureOfInterest xlink:href="http://example.org/stations/999001" xlink:title="Sample Creek"/>
    <om:result><wml2:MeasurementTimeseries>
      <wml2:defaultPointMetadata><wml2:DefaultTVPMeasurementMetadata>
        <wml2:interpolationType xlink:href="http://www.opengis.net/def/waterml/2.0/interpolationType/AverageSucc"/>
        <wml2:uom code="cumec"/>
      </wml2:DefaultTVPMeasurementMetadata></wml2:defaultPointMetadata>
      <wml2:point><wml2:MeasurementTVP><wml2:time>1990-01-01T00:00:00+10:00</wml2:time><wml2:value>1.5</wml2:value></wml2:MeasurementTVP></wml2:point>
      <wml2:point><wml2:MeasurementTVP><wml2:time>1990-01-02T00:00:00+10:00</wml2:time><wml2:value xsi:nil="true"/>
        <wml2:metadata><wml2:qualifier><value>90</value></wml2:qualifier></wml2:metadata></wml2:MeasurementTVP></wml2:point>
      <wml2:point><wml2:MeasurementTVP><wml2:time>1990-01-03T00:00:00+10:00</wml2:time><wml2:value>2.5</wml2:value></wml2:MeasurementTVP></wml2:point>
    </wml2:MeasurementTimeseries></om:result>
  </om:OM_Observation>
</wml2:Collection>
