<?xml version="1.0"?>
<listing xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" extends="listing_default">
  <settings>
    <buttons>
      <button name="add">
        <url path="*/*/new"/>
        <class>primary</class>
        <label translate="true">Add rule</label>
      </button>
    </buttons>
  </settings>
  <dataSource name="sales_rule_listing_data_source">
    <aclResource>Cerise_SalesRule::quote</aclResource>
    <dataProvider name="sales_rule_listing_data_source" class="Cerise\SalesRule\Ui\RuleListing"/>
  </dataSource>
  <columns name="sales_rule_columns">
    <settings>
      <emptyTitle translate="true">No cart price rules yet</emptyTitle>
      <emptyText translate="true">Offer a coupon, free shipping, or a discount that applies by itself.</emptyText>
    </settings>
    <column name="id">
      <settings>
        <label translate="true">ID</label>
        <filter>textRange</filter>
        <visible>false</visible>
        <sorting>desc</sorting>
      </settings>
    </column>
    <column name="name">
      <settings>
        <label translate="true">Name</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="code">
      <settings>
        <label translate="true">Coupon code</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="times_used">
      <settings>
        <label translate="true">Orders</label>
        <dataType>number</dataType>
        <filter>textRange</filter>
      </settings>
    </column>
    <column name="status">
      <settings>
        <label translate="true">Status</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options>
          <option name="0">
            <value>running</value>
            <label translate="true">Running</label>
          </option>
          <option name="1">
            <value>scheduled</value>
            <label translate="true">Scheduled</label>
          </option>
          <option name="2">
            <value>ended</value>
            <label translate="true">Ended</label>
          </option>
          <option name="3">
            <value>inactive</value>
            <label translate="true">Inactive</label>
          </option>
        </options>
        <badges>
          <badge name="running">success</badge>
          <badge name="scheduled">info</badge>
          <badge name="ended">neutral</badge>
          <badge name="inactive">neutral</badge>
        </badges>
      </settings>
    </column>
    <column name="from_date">
      <settings>
        <label translate="true">First day</label>
        <dataType>date</dataType>
        <timezone>false</timezone>
      </settings>
    </column>
    <column name="to_date">
      <settings>
        <label translate="true">Last day</label>
        <dataType>date</dataType>
        <timezone>false</timezone>
      </settings>
    </column>
    <column name="sort_order">
      <settings>
        <label translate="true">Priority</label>
        <dataType>number</dataType>
        <filter>textRange</filter>
      </settings>
    </column>
    <actionsColumn name="actions">
      <settings>
        <editUrlPath>sales_rule/promo_quote/edit</editUrlPath>
      </settings>
    </actionsColumn>
  </columns>
</listing>
