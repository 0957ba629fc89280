<?xml version="1.0"?>
<routes>
  <route url="/V1/example/students" method="GET">
    <service class="Example\School\Api\StudentRepository" method="getList"/>
    <resources><resource ref="Example_School::school"/></resources>
  </route>
  <route url="/V1/example/students" method="POST">
    <service class="Example\School\Api\StudentRepository" method="save"/>
    <resources><resource ref="Example_School::school"/></resources>
  </route>
  <route url="/V1/example/students/:id" method="GET">
    <service class="Example\School\Api\StudentRepository" method="get"/>
    <resources><resource ref="Example_School::school"/></resources>
  </route>
  <route url="/V1/example/students/:id" method="DELETE">
    <service class="Example\School\Api\StudentRepository" method="delete"/>
    <resources><resource ref="Example_School::school"/></resources>
  </route>
  <route url="/V1/example/teachers" method="GET">
    <service class="Example\School\Model\Teachers" method="list"/>
    <resources><resource ref="Example_School::school"/></resources>
  </route>
  <route url="/V1/example/teachers" method="POST">
    <service class="Example\School\Model\Teachers" method="add"/>
    <resources><resource ref="Example_School::school"/></resources>
  </route>
</routes>
