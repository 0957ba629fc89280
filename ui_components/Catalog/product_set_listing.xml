<?xml version="1.0"?>
<listing xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" extends="listing_default">
  <settings>
    <buttons>
      <button name="add">
        <url path="*/*/add"/>
        <class>primary</class>
        <label translate="true">Add attribute set</label>
      </button>
    </buttons>
  </settings>
  <dataSource name="product_set_listing_data_source">
    <aclResource>Cerise_Catalog::sets</aclResource>
    <dataProvider name="product_set_listing_data_source" class="Cerise\Catalog\Ui\Set\SetListing"/>
  </dataSource>
  <columns name="product_set_columns">
    <column name="name">
      <settings>
        <label translate="true">Name</label>
        <filter>text</filter>
        <sorting>asc</sorting>
      </settings>
    </column>
    <column name="attributes">
      <settings>
        <label translate="true">Attributes</label>
        <dataType>number</dataType>
      </settings>
    </column>
    <column name="products">
      <settings>
        <label translate="true">Products</label>
        <dataType>number</dataType>
      </settings>
    </column>
    <actionsColumn name="actions">
      <settings>
        <editUrlPath>catalog/product_set/edit</editUrlPath>
      </settings>
    </actionsColumn>
  </columns>
</listing>
