<?xml version="1.0"?>
<listing xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" extends="listing_default">
  <settings>
    <buttons>
      <button name="add_new" class="Cerise\Catalog\Ui\Product\Button\Add"/>
    </buttons>
  </settings>
  <dataSource name="product_listing_data_source">
    <aclResource>Cerise_Catalog::products</aclResource>
    <dataProvider name="product_listing_data_source" class="Cerise\Catalog\Ui\Product\ProductListing">
      <settings>
        <primaryFieldName>entity_id</primaryFieldName>
      </settings>
    </dataProvider>
  </dataSource>
  <listingToolbar name="listing_top">
    <massaction name="listing_massaction">
      <action name="status">
        <settings>
          <label translate="true">Change status</label>
          <actions>
            <action name="0">
              <label translate="true">Enable</label>
              <url path="catalog/product/massStatus">
                <param name="status">1</param>
              </url>
            </action>
            <action name="1">
              <label translate="true">Disable</label>
              <url path="catalog/product/massStatus">
                <param name="status">2</param>
              </url>
            </action>
          </actions>
        </settings>
      </action>
      <action name="attributes">
        <settings>
          <label translate="true">Update attributes</label>
          <url path="catalog/product_action_attribute/edit"/>
          <aclResource>Cerise_Catalog::update_attributes</aclResource>
        </settings>
      </action>
      <action name="delete">
        <settings>
          <label translate="true">Delete</label>
          <url path="catalog/product/massDelete"/>
          <confirm>
            <title translate="true">Delete products</title>
            <message translate="true">Delete the selected products? This cannot be undone.</message>
          </confirm>
        </settings>
      </action>
    </massaction>
  </listingToolbar>
  <columns name="product_columns">
    <settings>
      <emptyTitle translate="true">No products yet</emptyTitle>
      <emptyText translate="true">Add a product, or import a CSV file.</emptyText>
      <editorConfig>
        <param name="clientConfig" xsi:type="array">
          <item name="saveUrl" xsi:type="url" path="catalog/product/inlineEdit"/>
        </param>
      </editorConfig>
    </settings>
    <selectionsColumn name="ids"/>
    <column name="entity_id">
      <settings>
        <label translate="true">ID</label>
        <filter>textRange</filter>
        <sorting>desc</sorting>
        <visible>false</visible>
      </settings>
    </column>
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
        <fieldClass>
          <class name="catalog-name-cell">true</class>
        </fieldClass>
        <filter>text</filter>
        <editor>
          <editorType>text</editorType>
          <validation>
            <rule name="required-entry">true</rule>
          </validation>
        </editor>
      </settings>
    </column>
    <column name="sku">
      <settings>
        <label translate="true">SKU</label>
        <filter>text</filter>
        <editor>
          <editorType>text</editorType>
          <validation>
            <rule name="required-entry">true</rule>
          </validation>
        </editor>
      </settings>
    </column>
    <column name="type_id">
      <settings>
        <label translate="true">Type</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\Catalog\Ui\Product\TypeOptions"/>
      </settings>
    </column>
    <column name="attribute_set_id">
      <settings>
        <label translate="true">Attribute set</label>
        <visible>false</visible>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\Catalog\Ui\Set\SetOptions"/>
      </settings>
    </column>
    <column name="price">
      <settings>
        <label translate="true">Price</label>
        <dataType>price</dataType>
        <filter>textRange</filter>
        <editor>
          <editorType>text</editorType>
          <validation>
            <rule name="validate-number">true</rule>
            <rule name="validate-zero-or-greater">true</rule>
          </validation>
        </editor>
      </settings>
    </column>
    <column name="qty">
      <settings>
        <label translate="true">Quantity</label>
        <dataType>number</dataType>
        <filter>textRange</filter>
        <editor>
          <editorType>text</editorType>
          <validation>
            <rule name="validate-number">true</rule>
          </validation>
        </editor>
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
        <editor>select</editor>
      </settings>
    </column>
    <column name="visibility">
      <settings>
        <label translate="true">Visibility</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\Catalog\Model\Product\Visibility"/>
        <editor>select</editor>
      </settings>
    </column>
    <column name="updated_at">
      <settings>
        <label translate="true">Updated</label>
        <dataType>date</dataType>
        <filter>dateRange</filter>
        <visible>false</visible>
      </settings>
    </column>
    <actionsColumn name="actions">
      <settings>
        <editUrlPath>catalog/product/edit</editUrlPath>
      </settings>
    </actionsColumn>
  </columns>
</listing>
