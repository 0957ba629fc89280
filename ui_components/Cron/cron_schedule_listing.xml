<?xml version="1.0"?>
<listing extends="listing_default">
  <settings>
    <buttons>
      <button name="queue">
        <url path="cron/schedule/queue"/>
        <label translate="true">Job queue</label>
      </button>
    </buttons>
  </settings>
  <dataSource name="cron_schedule_listing_data_source">
    <aclResource>Cerise_Cron::schedule</aclResource>
    <dataProvider name="cron_schedule_listing_data_source" class="Cerise\Cron\Ui\ScheduleListing">
      <settings>
        <primaryFieldName>id</primaryFieldName>
      </settings>
    </dataProvider>
  </dataSource>
  <columns name="cron_schedule_columns">
    <settings>
      <emptyTitle translate="true">Nothing is scheduled</emptyTitle>
      <emptyText translate="true">The server plans each cron job a little ahead.</emptyText>
    </settings>
    <column name="job_code">
      <settings>
        <label translate="true">Job</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="status">
      <settings>
        <label translate="true">Status</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\Cron\Ui\Statuses"/>
        <badges>
          <badge name="pending">neutral</badge>
          <badge name="running">info</badge>
          <badge name="success">success</badge>
          <badge name="missed">warning</badge>
          <badge name="error">danger</badge>
        </badges>
      </settings>
    </column>
    <column name="scheduled_at">
      <settings>
        <label translate="true">Scheduled</label>
        <dataType>date</dataType>
        <filter>dateRange</filter>
        <sorting>desc</sorting>
      </settings>
    </column>
    <column name="executed_at">
      <settings>
        <label translate="true">Started</label>
        <dataType>date</dataType>
      </settings>
    </column>
    <column name="seconds">
      <settings>
        <label translate="true">Seconds</label>
        <dataType>number</dataType>
      </settings>
    </column>
    <column name="messages">
      <settings>
        <label translate="true">Message</label>
      </settings>
    </column>
  </columns>
</listing>
