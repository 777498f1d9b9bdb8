# From the repository's root: docker build -f deploy/Dockerfile -t holdback .
FROM python:3.11-slim-bookworm AS build
WORKDIR /source
COPY . .
RUN python -m venv /opt/holdback \
    && /opt/holdback/bin/pip install --no-cache-dir --constraint requirements.txt .

FROM python:3.11-slim-bookworm
COPY --from=build /opt/holdback /opt/holdback
ENV PATH=/opt/holdback/bin:$PATH
USER 10001:10001
EXPOSE 8000
ENTRYPOINT ["holdback"]
CMD ["api", "--host", "0.0.0.0", "--port", "8000"]
