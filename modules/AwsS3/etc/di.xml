<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <preference for="Cerise\Media\Api\MediaStorage" type="Cerise\AwsS3\Model\BucketStorage"/>
</config>
