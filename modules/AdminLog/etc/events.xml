<?xml version="1.0"?>
<config>
  <event name="backend_auth_user_login_success">
    <observer name="log_sign_in" instance="Cerise\AdminLog\Observer\LogSignIn"/>
  </event>
</config>
