FROM maven:3-eclipse-temurin-25 AS build
WORKDIR /source
COPY . .
RUN mvn -B -Dmaven.test.skip=true -Dexec.skip package

FROM eclipse-temurin:25-jre
RUN apt-get update \
    && apt-get install -y --no-install-recommends libopenjp2-tools tesseract-ocr tesseract-ocr-chi-tra tesseract-ocr-chi-tra-vert \
    && rm -rf /var/lib/apt/lists/*
RUN useradd --system baoku && install -d -o baoku /archive
COPY --from=build /source/target/baoku.jar /opt/baoku.jar
USER baoku
ENV BAOKU_ARCHIVE=/archive LANG=C.UTF-8
VOLUME /archive
EXPOSE 8080
ENTRYPOINT ["java", "-Xmx1g", "-jar", "/opt/baoku.jar"]
CMD ["serve", "--host", "0.0.0.0"]
