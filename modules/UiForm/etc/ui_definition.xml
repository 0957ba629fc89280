<?xml version="1.0"?>
<config>
  <tag name="form" class="Cerise\UiForm\Component\Form">
    <setting name="ajaxSave" type="boolean"/>
    <setting name="ajaxSaveType" type="string"/>
  </tag>

  <tag name="fieldset" extends="component" component="Cerise_Ui/js/form/components/fieldset">
    <setting name="collapsible" type="boolean"/>
    <setting name="opened" type="boolean"/>
    <setting name="notice" type="string"/>
  </tag>

  <tag name="tab" extends="fieldset">
    <settings>
      <isTab>true</isTab>
    </settings>
  </tag>

  <tag name="group" extends="component" component="Cerise_Ui/js/form/components/group">
    <setting name="required" type="boolean"/>
    <setting name="breakLine" type="boolean"/>
  </tag>

  <tag name="element" extends="component" class="Cerise\UiForm\Component\Field">
    <setting name="dataType" type="string"/>
    <setting name="formElement" type="string"/>
    <setting name="default"/>
    <setting name="validation"/>
    <setting name="required" type="boolean"/>
    <setting name="notice" type="string"/>
    <setting name="warn" type="string"/>
    <setting name="error" type="string"/>
    <setting name="tooltip"/>
    <setting name="placeholder" type="string"/>
    <setting name="description" type="string"/>
    <setting name="labelVisible" type="boolean"/>
    <setting name="scopeLabel" type="string"/>
    <setting name="service"/>
    <setting name="inheritedValue"/>
    <setting name="focused" type="boolean"/>
    <setting name="valueUpdate" type="string"/>
    <setting name="autocomplete" type="string"/>
    <setting name="elementTmpl" type="string"/>
    <setting name="addBefore" type="string" as="addbefore"/>
    <setting name="addAfter" type="string" as="addafter"/>
    <setting name="switcherConfig"/>
    <setting name="options" type="options"/>
    <setting name="caption" type="string"/>
    <setting name="fit" type="boolean"/>
  </tag>

  <tag name="field" extends="element" variantBy="formElement"/>

  <tag name="input" extends="element" component="Cerise_Ui/js/form/element/abstract"/>

  <tag name="hidden" extends="input">
    <settings>
      <template>ui/form/element/hidden</template>
    </settings>
  </tag>

  <tag name="text" extends="element" component="Cerise_Ui/js/form/element/text"/>

  <tag name="email" extends="input">
    <settings>
      <inputMode>email</inputMode>
      <validation>
        <rule name="validate-email">true</rule>
      </validation>
    </settings>
  </tag>

  <tag name="password" extends="input">
    <settings>
      <inputType>password</inputType>
      <autocomplete>new-password</autocomplete>
    </settings>
  </tag>

  <tag name="textarea" extends="element" component="Cerise_Ui/js/form/element/textarea">
    <setting name="rows" type="number"/>
    <setting name="cols" type="number"/>
  </tag>

  <tag name="multiline" extends="element" component="Cerise_Ui/js/form/element/multiline">
    <setting name="size" type="number"/>
  </tag>

  <tag name="number" extends="element" component="Cerise_Ui/js/form/element/number">
    <setting name="minDigits" type="number"/>
    <settings>
      <validation>
        <rule name="validate-number">true</rule>
      </validation>
    </settings>
  </tag>

  <tag name="price" extends="number" class="Cerise\UiForm\Component\Price">
    <setting name="currency" type="string"/>
  </tag>

  <tag name="date" extends="element" component="Cerise_Ui/js/form/element/date" class="Cerise\UiForm\Component\Date">
    <setting name="showsTime" type="boolean"/>
    <setting name="timeZone" type="string"/>
    <settings>
      <validation>
        <rule name="validate-date">true</rule>
      </validation>
    </settings>
  </tag>

  <tag name="colorPicker" extends="input">
    <settings>
      <elementTmpl>ui/form/element/color-picker</elementTmpl>
      <validation>
        <rule name="validate-color">true</rule>
      </validation>
    </settings>
  </tag>

  <tag name="checkbox" extends="element" component="Cerise_Ui/js/form/element/single-checkbox">
    <setting name="valueMap"/>
    <setting name="prefer" type="string"/>
    <setting name="checked" type="boolean"/>
  </tag>

  <tag name="select" extends="element" component="Cerise_Ui/js/form/element/select">
    <setting name="filterBy"/>
    <setting name="multiple" type="boolean"/>
    <setting name="searchOptions" type="boolean"/>
    <setting name="searchUrl"/>
    <setting name="filterOptions" type="boolean"/>
  </tag>

  <tag name="multiselect" extends="select" component="Cerise_Ui/js/form/element/multiselect">
    <setting name="size" type="number"/>
    <settings>
      <multiple>true</multiple>
    </settings>
  </tag>

  <tag name="checkboxset" extends="select" component="Cerise_Ui/js/form/element/checkbox-set">
    <settings>
      <multiple>true</multiple>
    </settings>
  </tag>

  <tag name="radioset" extends="select" component="Cerise_Ui/js/form/element/checkbox-set"/>

  <tag name="searchableSelect" extends="select" component="Cerise_Ui/js/form/element/ui-select">
    <settings>
      <multiple>false</multiple>
    </settings>
  </tag>

  <tag name="fileUploader" extends="element" component="Cerise_Ui/js/form/element/file-uploader">
    <setting name="uploaderConfig"/>
    <setting name="isMultipleFiles" type="boolean"/>
    <setting name="maxFileSize" type="number"/>
    <setting name="allowedExtensions" type="string"/>
    <setting name="previewTmpl" type="string"/>
  </tag>

  <tag name="imageUploader" extends="fileUploader" component="Cerise_Ui/js/form/element/image-uploader"/>

  <tag name="wysiwyg" extends="element" component="Cerise_Ui/js/form/element/wysiwyg">
    <setting name="wysiwyg" type="boolean"/>
    <setting name="rows" type="number"/>
    <setting name="editorOptions"/>
  </tag>

  <tag name="button" extends="component" component="Cerise_Ui/js/form/components/button">
    <setting name="title" type="string"/>
    <setting name="displayAsLink" type="boolean"/>
    <setting name="actions"/>
  </tag>

  <tag name="dynamicRows" extends="component" component="Cerise_Ui/js/dynamic-rows/dynamic-rows" class="Cerise\UiForm\Component\DynamicRows">
    <setting name="addButton" type="boolean"/>
    <setting name="addButtonLabel" type="string"/>
    <setting name="deleteButton" type="boolean"/>
    <setting name="emptyText" type="string"/>
    <setting name="notice" type="string"/>
    <setting name="columnsHeader" type="boolean"/>
    <setting name="defaultRecord" type="boolean"/>
    <setting name="dndConfig"/>
    <setting name="pageSize" type="number"/>
    <setting name="recordTemplate" type="string"/>
    <setting name="positionProvider" type="string"/>
    <setting name="identificationProperty" type="string"/>
    <setting name="identificationDRProperty" type="string"/>
    <setting name="deleteProperty" type="string"/>
    <setting name="deleteValue"/>
    <setting name="dataProvider" type="string"/>
    <setting name="map"/>
    <setting name="layout" type="string" as="rowLayout"/>
  </tag>

  <tag name="actionDelete" extends="element">
    <settings>
      <componentDisabled>true</componentDisabled>
    </settings>
  </tag>

  <tag name="modal" extends="component" component="Cerise_Ui/js/modal/modal-component">
    <setting name="options"/>
    <setting name="onCancel" type="string"/>
  </tag>

  <tag name="insertForm" extends="component" component="Cerise_Ui/js/form/components/insert-form">
    <setting name="renderUrl" type="auto" as="render_url"/>
    <setting name="autoRender" type="boolean"/>
    <setting name="params"/>
    <setting name="externalProvider" type="string"/>
    <setting name="formSubmitType" type="string"/>
  </tag>

  <tag name="insertListing" extends="component" component="Cerise_Ui/js/form/components/insert-listing">
    <setting name="renderUrl" type="auto" as="render_url"/>
    <setting name="autoRender" type="boolean"/>
    <setting name="params"/>
    <setting name="externalProvider" type="string"/>
    <setting name="selectionsProvider" type="string"/>
    <setting name="externalData" type="list"/>
    <setting name="externalFilterMode" type="boolean"/>
    <setting name="realTimeLink" type="boolean"/>
    <setting name="dataLinks"/>
  </tag>
</config>
