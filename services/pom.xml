<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.freshet</groupId>
    <artifactId>freshet</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>freshet-services</artifactId>
  <description>What the services have in common: each is a Quarkus application on Kafka.</description>
  <packaging>pom</packaging>

  <modules>
    <module>ingest</module>
    <module>marginal-fit</module>
    <module>copula-inference</module>
    <module>risk-metrics</module>
    <module>uncertainty-partition</module>
    <module>simulation</module>
    <module>gateway</module>
  </modules>

  <properties>
    <!-- The launcher needs the services as libraries only, and sets this. -->
    <services.unpackaged>false</services.unpackaged>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.freshet</groupId>
      <artifactId>freshet-access</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.freshet</groupId>
      <artifactId>freshet-messaging</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.kafka</groupId>
      <artifactId>kafka-streams-test-utils</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
        <configuration>
          <skip>${services.unpackaged}</skip>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
