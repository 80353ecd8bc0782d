ARG BUILD_IMAGE=debian:bookworm-slim
ARG RUNTIME_IMAGE=debian:bookworm-slim

FROM ${BUILD_IMAGE} AS build
# A base that has Maven is used as it is.
RUN command -v mvn || { apt-get update \
    && apt-get install -y --no-install-recommends default-jdk-headless maven; }
WORKDIR /src
COPY pom.xml ./
COPY src/main src/main
RUN mvn -B -q -Dquick -Dmaven.test.skip package

FROM ${RUNTIME_IMAGE}
RUN apt-get update \
    && apt-get install -y --no-install-recommends default-jre-headless gringo \
    && rm -rf /var/lib/apt/lists/* /var/cache/apt/archives/*.deb
RUN useradd --uid 10001 --user-group --no-create-home paracoh \
    && install -d -o paracoh -g paracoh /data \
    && mkdir -p /opt/paracoh/solvers \
    && ln -s /opt/paracoh/bin/paracoh /usr/local/bin/paracoh
COPY LICENSE /opt/paracoh/
COPY src/main/dist/bin/paracoh /opt/paracoh/bin/
COPY --from=build /src/target/paracoh.jar /opt/paracoh/lib/
# The class archive fits only this Java and this jar, so it is made in this stage.
RUN chmod -R a+rX /opt/paracoh && chmod 755 /opt/paracoh/bin/paracoh && paracoh --prepare-fast-start
USER 10001:10001
WORKDIR /data
ENTRYPOINT ["paracoh"]
