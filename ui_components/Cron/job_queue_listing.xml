<?xml version="1.0"?>
<listing extends="listing_default">
  <settings>
    <buttons>
      <button name="index">
        <url path="cron/schedule/index"/>
        <label translate="true">Cron schedule</label>
      </button>
    </buttons>
  </settings>
  <dataSource name="job_queue_listing_data_source">
    <aclResource>Cerise_Cron::schedule</aclResource>
    <dataProvider name="job_queue_listing_data_source" class="Cerise\Cron\Ui\QueueListing">
      <settings>
        <primaryFieldName>id</primaryFieldName>
      </settings>
    </dataProvider>
  </dataSource>
  <listingToolbar name="listing_top">
    <massaction name="listing_massaction">
      <action name="retry">
        <settings>
          <label translate="true">Run now</label>
          <url path="cron/schedule/retry"/>
        </settings>
      </action>
    </massaction>
  </listingToolbar>
  <columns name="job_queue_columns">
    <settings>
      <emptyTitle translate="true">The queue is empty</emptyTitle>
      <emptyText translate="true">Background work appears here while it waits, runs or fails.</emptyText>
    </settings>
    <selectionsColumn name="ids"/>
    <column name="class_name">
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
    <column name="run_at">
      <settings>
        <label translate="true">Next attempt</label>
        <dataType>date</dataType>
        <sorting>asc</sorting>
      </settings>
    </column>
    <column name="attempts">
      <settings>
        <label translate="true">Attempts</label>
        <dataType>number</dataType>
      </settings>
    </column>
    <column name="last_error">
      <settings>
        <label translate="true">Last error</label>
      </settings>
    </column>
  </columns>
</listing>
