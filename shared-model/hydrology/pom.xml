<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.freshet</groupId>
    <artifactId>freshet</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>freshet-hydrology</artifactId>
  <description>Hydrographs, baseflow and the extent of a flood.</description>

  <dependencies>
    <dependency>
      <groupId>org.freshet</groupId>
      <artifactId>freshet-messages</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
