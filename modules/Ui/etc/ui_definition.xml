<?xml version="1.0"?>
<config>
  <tag name="component" component="uiComponent">
    <setting name="label" type="string"/>
    <setting name="dataScope" type="string"/>
    <setting name="componentType" type="string"/>
    <setting name="deps" type="list"/>
    <setting name="imports"/>
    <setting name="exports"/>
    <setting name="links"/>
    <setting name="listens"/>
    <setting name="statefull"/>
    <setting name="modules"/>
    <setting name="storageConfig"/>
    <setting name="childDefaults"/>
    <setting name="templates"/>
    <setting name="additionalClasses"/>
    <setting name="visible" type="boolean"/>
    <setting name="disabled" type="boolean"/>
    <setting name="componentDisabled" type="boolean"/>
    <setting name="aclResource" type="string"/>
    <setting name="ns" type="string"/>
    <setting name="namespace" type="string"/>
  </tag>

  <tag name="container" component="uiComponent"/>

  <tag name="dataSource" class="Cerise\Ui\Component\DataSource">
    <setting name="submitUrl" as="submit_url"/>
    <setting name="validateUrl" as="validate_url"/>
    <setting name="updateUrl" as="update_url"/>
    <setting name="filterUrlParams" as="filter_url_params"/>
    <setting name="storageConfig"/>
    <setting name="deps" type="list"/>
    <setting name="imports"/>
    <setting name="exports"/>
    <setting name="links"/>
    <setting name="listens"/>
    <setting name="statefull"/>
    <setting name="clientConfig"/>
    <settings>
      <updateUrl path="mui/index/render"/>
    </settings>
  </tag>

  <tag name="form" extends="component" component="Cerise_Ui/js/form/form">
    <setting name="buttons"/>
    <setting name="layout"/>
    <setting name="spinner" type="string"/>
    <setting name="reverseMetadataMerge" type="boolean"/>
    <settings>
      <dataScope>data</dataScope>
    </settings>
  </tag>

  <tag name="htmlContent" extends="component" component="Cerise_Ui/js/form/components/html" class="Cerise\Ui\Component\HtmlContent"/>

  <tag name="listing" extends="component" template="ui/grid/root" class="Cerise\Ui\Component\Listing">
    <setting name="buttons"/>
    <setting name="spinner" type="string"/>
    <setting name="reverseMetadataMerge" type="boolean"/>
  </tag>

  <tag name="listingToolbar" extends="component" component="Cerise_Ui/js/grid/toolbar">
    <setting name="sticky" type="boolean"/>
  </tag>

  <tag name="bookmark" extends="component" component="Cerise_Ui/js/grid/controls/bookmarks/bookmarks" displayArea="top">
    <settings>
      <saveUrl path="mui/bookmark/save"/>
      <deleteUrl path="mui/bookmark/delete"/>
    </settings>
  </tag>

  <tag name="columnsControls" extends="component" component="Cerise_Ui/js/grid/controls/columns" displayArea="dataGridActions">
    <setting name="minVisible" type="number"/>
    <setting name="maxVisible" type="number"/>
  </tag>

  <tag name="exportButton" extends="component" component="Cerise_Ui/js/grid/export" displayArea="dataGridActions">
    <setting name="selectProvider" type="string"/>
    <setting name="options" type="options"/>
    <settings>
      <options>
        <option name="csv">
          <label translate="true">CSV</label>
          <url path="mui/export/gridToCsv"/>
        </option>
        <option name="xlsx">
          <label translate="true">Excel (XLSX)</label>
          <url path="mui/export/gridToXlsx"/>
        </option>
      </options>
    </settings>
  </tag>

  <tag name="filterSearch" extends="component" component="Cerise_Ui/js/grid/search/search" displayArea="query">
    <setting name="placeholder" type="string"/>
  </tag>

  <tag name="filters" extends="component" component="Cerise_Ui/js/grid/filters/filters" displayArea="filters" class="Cerise\Ui\Component\Filters"/>

  <tag name="filterInput" extends="component">
    <setting name="filter"/>
    <settings>
      <filter>text</filter>
    </settings>
  </tag>

  <tag name="filterSelect" extends="filterInput">
    <setting name="options" type="options"/>
    <setting name="caption" type="string"/>
    <settings>
      <filter>select</filter>
    </settings>
  </tag>

  <tag name="filterRange" extends="filterInput">
    <setting name="timezone" type="boolean"/>
    <settings>
      <filter>textRange</filter>
    </settings>
  </tag>

  <tag name="paging" extends="component" component="Cerise_Ui/js/grid/paging/paging" displayArea="bottom">
    <setting name="pageSize" type="number"/>
    <setting name="options" type="options"/>
    <setting name="selectProvider" type="string"/>
  </tag>

  <tag name="massaction" extends="component" component="Cerise_Ui/js/grid/massactions" displayArea="selection" class="Cerise\Ui\Component\MassAction">
    <setting name="selectProvider" type="string"/>
    <settings>
      <statusUrl path="mui/massaction/status"/>
      <dismissUrl path="mui/massaction/dismiss"/>
    </settings>
  </tag>

  <tag name="action">
    <setting name="type" type="string"/>
    <setting name="label" type="string"/>
    <setting name="url"/>
    <setting name="confirm"/>
    <setting name="callback"/>
    <setting name="actions" type="options"/>
    <setting name="isAjax" type="boolean"/>
    <setting name="aclResource" type="string"/>
  </tag>

  <tag name="columns" extends="component" component="Cerise_Ui/js/grid/listing">
    <setting name="editorConfig"/>
    <setting name="emptyTitle" type="string"/>
    <setting name="emptyText" type="string"/>
  </tag>

  <tag name="column" extends="component" component="Cerise_Ui/js/grid/columns/column" class="Cerise\Ui\Component\Listing\Columns\Column">
    <setting name="dataType" type="string"/>
    <setting name="filter"/>
    <setting name="sorting" type="string"/>
    <setting name="sortable" type="boolean"/>
    <setting name="draggable" type="boolean"/>
    <setting name="controlVisibility" type="boolean"/>
    <setting name="options" type="options"/>
    <setting name="badges"/>
    <setting name="editor"/>
    <setting name="timezone" type="boolean"/>
    <setting name="currency" type="string"/>
    <setting name="currencyField" type="string"/>
    <setting name="altField" type="string"/>
    <setting name="bodyTmpl" type="string"/>
    <setting name="headerTmpl" type="string"/>
    <setting name="fieldClass"/>
    <setting name="addField" type="boolean" as="add_field"/>
    <setting name="hasPreview" type="boolean" as="has_preview"/>
  </tag>

  <tag name="selectionsColumn" extends="component" component="Cerise_Ui/js/grid/columns/multiselect">
    <setting name="indexField" type="string"/>
    <setting name="preserveSelectionsOnFilter" type="boolean"/>
  </tag>

  <tag name="actionsColumn" extends="component" component="Cerise_Ui/js/grid/columns/actions" class="Cerise\Ui\Component\Listing\Columns\EditLink">
    <setting name="indexField" type="string"/>
    <setting name="editUrlPath" type="string"/>
    <setting name="editLabel" type="string"/>
    <setting name="idParam" type="string"/>
  </tag>
</config>
