<?xml version="1.0"?>
<listing extends="listing_default">
  <settings>
    <buttons>
      <button name="add">
        <url path="*/*/new"/>
        <class>primary</class>
        <label translate="true">Add page</label>
      </button>
    </buttons>
  </settings>
  <dataSource name="cms_page_listing_data_source">
    <aclResource>Cerise_Cms::page</aclResource>
    <dataProvider name="cms_page_listing_data_source" class="Cerise\Cms\Ui\PageListing"/>
  </dataSource>
  <listingToolbar name="listing_top">
    <massaction name="listing_massaction">
      <action name="enable">
        <settings>
          <label translate="true">Enable</label>
          <url path="cms/page/massStatus">
            <param name="status">1</param>
          </url>
        </settings>
      </action>
      <action name="disable">
        <settings>
          <label translate="true">Disable</label>
          <url path="cms/page/massStatus">
            <param name="status">0</param>
          </url>
        </settings>
      </action>
      <action name="delete">
        <settings>
          <label translate="true">Delete</label>
          <url path="cms/page/massDelete"/>
          <confirm>
            <title translate="true">Delete pages</title>
            <message translate="true">Delete the selected pages? This cannot be undone.</message>
          </confirm>
        </settings>
      </action>
    </massaction>
  </listingToolbar>
  <columns name="cms_page_columns">
    <settings>
      <emptyTitle translate="true">No pages yet</emptyTitle>
      <emptyText translate="true">Write pages such as About us, and link them from the footer.</emptyText>
    </settings>
    <selectionsColumn name="ids"/>
    <column name="id">
      <settings>
        <label translate="true">ID</label>
        <visible>false</visible>
      </settings>
    </column>
    <column name="title">
      <settings>
        <label translate="true">Title</label>
        <filter>text</filter>
        <sorting>asc</sorting>
      </settings>
    </column>
    <column name="identifier">
      <settings>
        <label translate="true">URL key</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="page_layout">
      <settings>
        <label translate="true">Layout</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\Cms\Ui\PageLayouts"/>
      </settings>
    </column>
    <column name="store_ids">
      <settings>
        <label translate="true">Store views</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\Store\Api\Source\StoreViewsOrAll"/>
        <sortable>false</sortable>
      </settings>
    </column>
    <column name="is_active">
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
    <column name="updated_at">
      <settings>
        <label translate="true">Modified</label>
        <dataType>date</dataType>
        <filter>dateRange</filter>
      </settings>
    </column>
    <actionsColumn name="actions">
      <settings>
        <editUrlPath>cms/page/edit</editUrlPath>
      </settings>
    </actionsColumn>
  </columns>
</listing>
