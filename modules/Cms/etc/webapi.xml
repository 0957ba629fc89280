<?xml version="1.0"?>
<routes>
  <route url="/V1/cmsPage/search" method="GET">
    <service class="Cerise\Cms\Model\Rest\PageService" method="getList"/>
    <resources>
      <resource ref="Cerise_Cms::page"/>
    </resources>
  </route>
  <route url="/V1/cmsPage/:pageId" method="GET">
    <service class="Cerise\Cms\Model\Rest\PageService" method="getById"/>
    <resources>
      <resource ref="Cerise_Cms::page"/>
    </resources>
  </route>
  <route url="/V1/cmsPage" method="POST">
    <service class="Cerise\Cms\Model\Rest\PageService" method="save"/>
    <resources>
      <resource ref="Cerise_Cms::save"/>
    </resources>
  </route>
  <route url="/V1/cmsPage/:id" method="PUT">
    <service class="Cerise\Cms\Model\Rest\PageService" method="save"/>
    <resources>
      <resource ref="Cerise_Cms::save"/>
    </resources>
  </route>
  <route url="/V1/cmsPage/:pageId" method="DELETE">
    <service class="Cerise\Cms\Model\Rest\PageService" method="deleteById"/>
    <resources>
      <resource ref="Cerise_Cms::page_delete"/>
    </resources>
  </route>
  <route url="/V1/cmsBlock/search" method="GET">
    <service class="Cerise\Cms\Model\Rest\BlockService" method="getList"/>
    <resources>
      <resource ref="Cerise_Cms::block"/>
    </resources>
  </route>
  <route url="/V1/cmsBlock/:blockId" method="GET">
    <service class="Cerise\Cms\Model\Rest\BlockService" method="getById"/>
    <resources>
      <resource ref="Cerise_Cms::block"/>
    </resources>
  </route>
  <route url="/V1/cmsBlock" method="POST">
    <service class="Cerise\Cms\Model\Rest\BlockService" method="save"/>
    <resources>
      <resource ref="Cerise_Cms::block"/>
    </resources>
  </route>
  <route url="/V1/cmsBlock/:id" method="PUT">
    <service class="Cerise\Cms\Model\Rest\BlockService" method="save"/>
    <resources>
      <resource ref="Cerise_Cms::block"/>
    </resources>
  </route>
  <route url="/V1/cmsBlock/:blockId" method="DELETE">
    <service class="Cerise\Cms\Model\Rest\BlockService" method="deleteById"/>
    <resources>
      <resource ref="Cerise_Cms::block"/>
    </resources>
  </route>
</routes>
