<?xml version="1.0"?>
<config>
  <system>
    <section id="trans_email" sortOrder="50" showInDefault="1" showInWebsite="1" showInStore="1">
      <label>Store email addresses</label>
      <tab>general</tab>
      <resource>Cerise_Config::trans_email</resource>
      <group id="ident_general" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>General contact</label>
        <field id="name" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Sender name</label>
          <comment>Empty uses the store name.</comment>
        </field>
        <field id="email" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Sender email</label>
          <comment>Use an address of your own domain that your mail server may send for.</comment>
          <validate>validate-email</validate>
        </field>
      </group>
      <group id="ident_sales" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Sales</label>
        <field id="name" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Sender name</label>
          <comment>Empty uses the general contact.</comment>
        </field>
        <field id="email" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Sender email</label>
          <comment>Empty uses the general contact.</comment>
          <validate>validate-email</validate>
        </field>
      </group>
      <group id="ident_support" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Customer support</label>
        <field id="name" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Sender name</label>
          <comment>Empty uses the general contact.</comment>
        </field>
        <field id="email" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Sender email</label>
          <comment>Shown at the foot of every mail. Empty uses the general contact.</comment>
          <validate>validate-email</validate>
        </field>
      </group>
    </section>
    <section id="design">
      <group id="email" sortOrder="80" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Mail</label>
        <field id="logo" type="image" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Logo in mail</label>
          <comment>A PNG or JPEG. Empty uses the header's logo, or else the store name.</comment>
        </field>
      </group>
    </section>
    <section id="system">
      <group id="smtp" sortOrder="5" showInDefault="1">
        <label>Mail server</label>
        <field id="host" sortOrder="10" showInDefault="1">
          <label>SMTP host</label>
          <comment>While this is empty, mail is only kept under System > Outgoing mail. Send a test from there after saving.</comment>
        </field>
        <field id="port" sortOrder="20" showInDefault="1">
          <label>Port</label>
          <validate>required-entry validate-digits validate-digits-range digits-range-1-65535</validate>
        </field>
        <field id="ssl" type="select" sortOrder="30" showInDefault="1">
          <label>Encryption</label>
          <source_model>Cerise\Email\Model\Source\Encryption</source_model>
        </field>
        <field id="username" sortOrder="40" showInDefault="1">
          <label>Username</label>
        </field>
        <field id="password" type="obscure" sortOrder="50" showInDefault="1">
          <label>Password</label>
        </field>
        <field id="keep_days" sortOrder="60" showInDefault="1">
          <label>Days to keep mail</label>
          <validate>required-entry validate-digits validate-digits-range digits-range-1-3650</validate>
        </field>
      </group>
    </section>
  </system>
</config>
