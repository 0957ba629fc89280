<?xml version="1.0"?>
<listing xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" extends="listing_default">
  <dataSource name="catalog_low_stock_listing_data_source">
    <aclResource>Cerise_Catalog::products</aclResource>
    <dataProvider name="catalog_low_stock_listing_data_source" class="Cerise\Catalog\Ui\Stock\LowStockListing">
      <settings>
        <primaryFieldName>entity_id</primaryFieldName>
      </settings>
    </dataProvider>
  </dataSource>
  <columns name="low_stock_columns">
    <settings>
      <emptyTitle translate="true">Nothing is running low</emptyTitle>
      <emptyText translate="true">A product appears here when its quantity falls below its "Stock is low below" setting.</emptyText>
      <editorConfig>
        <param name="clientConfig" xsi:type="array">
          <item name="saveUrl" xsi:type="url" path="catalog/product/inlineEdit"/>
        </param>
      </editorConfig>
    </settings>
    <column name="thumbnail">
      <settings>
        <label translate="true">Picture</label>
        <dataType>thumbnail</dataType>
        <sortable>false</sortable>
      </settings>
    </column>
    <column name="name">
      <settings>
        <label translate="true">Name</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="sku">
      <settings>
        <label translate="true">SKU</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="qty">
      <settings>
        <label translate="true">Quantity</label>
        <dataType>number</dataType>
        <filter>textRange</filter>
        <sorting>asc</sorting>
        <editor>
          <editorType>text</editorType>
          <validation>
            <rule name="required-entry">true</rule>
            <rule name="validate-number">true</rule>
          </validation>
        </editor>
      </settings>
    </column>
    <column name="threshold">
      <settings>
        <label translate="true">Low below</label>
        <dataType>number</dataType>
      </settings>
    </column>
    <column name="status">
      <settings>
        <label translate="true">Status</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\Catalog\Model\Product\Attribute\Source\Status"/>
        <badges>
          <badge name="1">success</badge>
          <badge name="2">neutral</badge>
        </badges>
      </settings>
    </column>
    <actionsColumn name="actions">
      <settings>
        <editUrlPath>catalog/product/edit</editUrlPath>
      </settings>
    </actionsColumn>
  </columns>
</listing>
