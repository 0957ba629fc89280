<?xml version="1.0"?>
<listing xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" extends="listing_default">
  <dataSource name="catalog_stock_ledger_listing_data_source">
    <aclResource>Cerise_Catalog::products</aclResource>
    <dataProvider name="catalog_stock_ledger_listing_data_source" class="Cerise\Catalog\Ui\Stock\LedgerListing"/>
  </dataSource>
  <columns name="stock_ledger_columns">
    <settings>
      <emptyTitle translate="true">No stock movements yet</emptyTitle>
      <emptyText translate="true">Every change of a quantity is listed here with its reason.</emptyText>
    </settings>
    <column name="id">
      <settings>
        <label translate="true">Entry</label>
        <sorting>desc</sorting>
        <visible>false</visible>
      </settings>
    </column>
    <column name="created_at">
      <settings>
        <label translate="true">Time</label>
        <dataType>date</dataType>
        <filter>dateRange</filter>
      </settings>
    </column>
    <column name="product_id">
      <settings>
        <label translate="true">Product ID</label>
        <visible>false</visible>
        <filter>
          <filterType>text</filterType>
          <conditionType>eq</conditionType>
        </filter>
      </settings>
    </column>
    <column name="name">
      <settings>
        <label translate="true">Product</label>
      </settings>
    </column>
    <column name="sku">
      <settings>
        <label translate="true">SKU</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="reason">
      <settings>
        <label translate="true">Reason</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\Catalog\Ui\Stock\LedgerReasons"/>
      </settings>
    </column>
    <column name="reference">
      <settings>
        <label translate="true">Reference</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="qty_before">
      <settings>
        <label translate="true">Before</label>
        <dataType>number</dataType>
      </settings>
    </column>
    <column name="delta">
      <settings>
        <label translate="true">Difference</label>
        <dataType>number</dataType>
        <filter>textRange</filter>
      </settings>
    </column>
    <column name="qty_after">
      <settings>
        <label translate="true">After</label>
        <dataType>number</dataType>
      </settings>
    </column>
  </columns>
</listing>
