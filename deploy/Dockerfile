# One image for the scheduler, the workers and the run. Build it from the repository's root:
#   docker build -f deploy/Dockerfile -t distmort:0.1.0 .
# BASE may be any Debian image with Python 3.11 or later and its venv module.
ARG BASE=docker.io/library/python:3.11.14-slim-bookworm

FROM ${BASE} AS build
WORKDIR /source
COPY pyproject.toml constraints.txt README.md LICENSE ./
COPY distmort distmort
RUN python3 -m venv /opt/distmort \
    && /opt/distmort/bin/pip install --no-cache-dir --constraint constraints.txt ".[s3]"

FROM ${BASE}
COPY --from=build /opt/distmort /opt/distmort
RUN useradd --uid 10001 --create-home distmort
ENV PATH=/opt/distmort/bin:$PATH \
    PYTHONUNBUFFERED=1 \
    MPLCONFIGDIR=/tmp/matplotlib \
    OMP_NUM_THREADS=1 \
    OPENBLAS_NUM_THREADS=1
USER 10001
WORKDIR /home/distmort
CMD ["distmort", "--help"]
