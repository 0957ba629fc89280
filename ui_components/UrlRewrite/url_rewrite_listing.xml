<?xml version="1.0"?>
<listing xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" extends="listing_default">
  <settings>
    <buttons>
      <button name="add">
        <url path="*/*/new"/>
        <class>primary</class>
        <label translate="true">Add URL rewrite</label>
      </button>
    </buttons>
  </settings>
  <dataSource name="url_rewrite_listing_data_source">
    <aclResource>Cerise_UrlRewrite::urlrewrite</aclResource>
    <dataProvider name="url_rewrite_listing_data_source" class="Cerise\UrlRewrite\Ui\RewriteListing"/>
  </dataSource>
  <listingToolbar name="listing_top">
    <massaction name="listing_massaction">
      <action name="delete">
        <settings>
          <label translate="true">Delete</label>
          <url path="adminhtml/url_rewrite/massDelete"/>
          <confirm>
            <title translate="true">Delete URL rewrites</title>
            <message translate="true">Delete the selected rewrites? Their addresses will stop working.</message>
          </confirm>
        </settings>
      </action>
    </massaction>
  </listingToolbar>
  <columns name="url_rewrite_columns">
    <settings>
      <emptyTitle translate="true">No URL rewrites yet</emptyTitle>
      <emptyText translate="true">The addresses of products and categories appear here, and so do your own redirects.</emptyText>
    </settings>
    <selectionsColumn name="ids"/>
    <column name="id">
      <settings>
        <label translate="true">ID</label>
        <sorting>desc</sorting>
        <visible>false</visible>
      </settings>
    </column>
    <column name="request_path">
      <settings>
        <label translate="true">Request path</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="target_path">
      <settings>
        <label translate="true">Target path</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="redirect_type">
      <settings>
        <label translate="true">Redirect</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\UrlRewrite\Ui\RedirectTypes"/>
      </settings>
    </column>
    <column name="origin">
      <settings>
        <label translate="true">Kind</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options>
          <option name="0">
            <value>custom</value>
            <label translate="true">Custom</label>
          </option>
          <option name="1">
            <value>former</value>
            <label translate="true">Old address</label>
          </option>
          <option name="2">
            <value>current</value>
            <label translate="true">Current address</label>
          </option>
        </options>
        <badges>
          <badge name="custom">info</badge>
          <badge name="former">warning</badge>
          <badge name="current">neutral</badge>
        </badges>
      </settings>
    </column>
    <column name="store_id">
      <settings>
        <label translate="true">Store view</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\Store\Api\Source\StoreViews"/>
      </settings>
    </column>
    <column name="description">
      <settings>
        <label translate="true">Description</label>
        <visible>false</visible>
      </settings>
    </column>
    <actionsColumn name="actions" class="Cerise\UrlRewrite\Ui\RewriteActions"/>
  </columns>
</listing>
