<?xml version="1.0"?>
<listing xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" extends="listing_default"
  xsi:noNamespaceSchemaLocation="../../../../../../generated/ui_component.xsd">
  <settings>
    <buttons>
      <button name="add">
        <url path="{{route}}/{{controller}}/new"/>
        <class>primary</class>
        <label translate="true">Add {{noun}}</label>
      </button>
    </buttons>
  </settings>
  <dataSource name="{{table}}_listing_data_source">
    <aclResource>{{resource}}</aclResource>
    <dataProvider name="{{table}}_listing_data_source" class="{{namespace}}\Ui\{{Entity}}Listing"/>
  </dataSource>
  <listingToolbar name="listing_top">
    <massaction name="listing_massaction">
      <action name="delete">
        <settings>
          <label translate="true">Delete</label>
          <url path="{{route}}/{{controller}}/massDelete"/>
          <confirm>
            <title translate="true">Delete {{plural}}</title>
            <message translate="true">Delete the selected {{plural}}?</message>
          </confirm>
        </settings>
      </action>
    </massaction>
  </listingToolbar>
  <columns name="columns">
    <settings>
      <emptyTitle translate="true">No {{plural}} yet</emptyTitle>
    </settings>
    <selectionsColumn name="ids" sortOrder="0"/>
    <column name="title" sortOrder="10">
      <settings>
        <label translate="true">Title</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="is_active" sortOrder="20">
      <settings>
        <label translate="true">Status</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options>
          <option name="0">
            <value>1</value>
            <label translate="true">Enabled</label>
          </option>
          <option name="1">
            <value>0</value>
            <label translate="true">Disabled</label>
          </option>
        </options>
        <badges>
          <badge name="1">success</badge>
          <badge name="0">neutral</badge>
        </badges>
      </settings>
    </column>
    <column name="updated_at" sortOrder="30">
      <settings>
        <label translate="true">Updated</label>
        <dataType>date</dataType>
        <filter>dateRange</filter>
        <sorting>desc</sorting>
      </settings>
    </column>
    <actionsColumn name="actions" sortOrder="100">
      <settings>
        <editUrlPath>{{route}}/{{controller}}/edit</editUrlPath>
      </settings>
    </actionsColumn>
  </columns>
</listing>
