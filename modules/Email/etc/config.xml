<?xml version="1.0"?>
<config>
  <default>
    <system>
      <smtp>
        <port>587</port>
        <ssl>tls</ssl>
        <keep_days>30</keep_days>
      </smtp>
    </system>
  </default>
</config>
