# The image of one service: docker build --build-arg SERVICE=ingest .

FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN mvn --batch-mode --no-transfer-progress -Dquick -Dmaven.test.skip \
    --projects '!infra/standalone,!e2e-tests' package

# RocksDB's native library needs glibc's libstdc++, which the Alpine images lack.
FROM eclipse-temurin:17-jre-noble AS base
RUN useradd --uid 10001 --no-create-home freshet \
    && install -d -o freshet /var/lib/freshet /run/freshet/read /run/freshet/write /run/freshet/grafana
COPY infra/docker/ /opt/freshet/
USER 10001
WORKDIR /var/lib/freshet

FROM base AS service
ARG SERVICE
COPY --from=build /source/services/${SERVICE}/target/quarkus-app/ /opt/freshet/service/
ENV MALLOC_ARENA_MAX=2 LANG=C.UTF-8
EXPOSE 8080
CMD ["/opt/freshet/as-replica", "java", "-jar", "/opt/freshet/service/quarkus-run.jar"]
