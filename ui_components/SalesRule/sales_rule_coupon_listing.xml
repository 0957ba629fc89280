<?xml version="1.0"?>
<listing xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" extends="listing_default">
  <dataSource name="sales_rule_coupon_listing_data_source">
    <settings>
      <filterUrlParams>
        <param name="rule_id">*</param>
      </filterUrlParams>
    </settings>
    <aclResource>Cerise_SalesRule::quote</aclResource>
    <dataProvider name="sales_rule_coupon_listing_data_source" class="Cerise\SalesRule\Ui\CouponListing"/>
  </dataSource>
  <listingToolbar name="listing_top">
    <massaction name="listing_massaction">
      <action name="delete">
        <settings>
          <label translate="true">Delete</label>
          <url path="sales_rule/promo_coupon/massDelete"/>
          <confirm>
            <message translate="true">Delete the selected codes? Shoppers who have them can no longer use them.</message>
          </confirm>
        </settings>
      </action>
    </massaction>
  </listingToolbar>
  <columns name="sales_rule_coupon_columns">
    <settings>
      <emptyTitle translate="true">No codes yet</emptyTitle>
      <emptyText translate="true">Generate a batch above, and then export it.</emptyText>
    </settings>
    <selectionsColumn name="ids"/>
    <column name="id">
      <settings>
        <label translate="true">ID</label>
        <filter>textRange</filter>
        <visible>false</visible>
        <sorting>desc</sorting>
      </settings>
    </column>
    <column name="code">
      <settings>
        <label translate="true">Code</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="times_used">
      <settings>
        <label translate="true">Times used</label>
        <dataType>number</dataType>
        <filter>textRange</filter>
      </settings>
    </column>
    <column name="created_at">
      <settings>
        <label translate="true">Created</label>
        <dataType>date</dataType>
        <filter>dateRange</filter>
      </settings>
    </column>
  </columns>
</listing>
