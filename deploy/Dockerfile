# From the root of the checkout:
#
#   docker build -f deploy/Dockerfile -t curb .
#   docker run --rm -v venue:/var/lib/curb curb init .
#   docker run -d -v venue:/var/lib/curb --network host --shm-size 2g --stop-timeout 120 curb
#
# Aeron keeps its buffers in /dev/shm; with less than 1 GiB there, Curb puts them on disk. The venue sends to a port
# that each member picks, so published ports, which are NAT, will not do: use the host's network.

FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /src
COPY . .
RUN mvn -B -q -Dquick -Parchive -Dmaven.test.skip -pl deploy -am package \
    && mkdir unpacked \
    && tar -xzf deploy/target/curb-*.tar.gz -C unpacked --strip-components 1

FROM eclipse-temurin:25-jre
COPY --from=build /src/unpacked /opt/curb
RUN ln -s /opt/curb/bin/curb /usr/local/bin/curb \
    && useradd --system --uid 921 --home-dir /var/lib/curb curb \
    && install -d -o curb -m 700 /var/lib/curb
USER curb
WORKDIR /var/lib/curb
VOLUME /var/lib/curb
# The launcher becomes the JVM, so the SIGTERM of docker stop reaches it, and is a clean stop.
ENTRYPOINT ["curb"]
CMD ["serve", "/var/lib/curb"]
