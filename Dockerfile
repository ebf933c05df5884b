FROM python:3.12-slim

ENV AILETTE_DATA_DIR=/data PYTHONUNBUFFERED=1
RUN useradd --create-home ailette && install -d -o ailette /data

WORKDIR /src
COPY requirements/fluids.txt requirements/
RUN pip install --no-cache-dir --require-hashes -r requirements/fluids.txt
COPY . .
RUN pip install --no-cache-dir --no-deps --no-build-isolation .

USER ailette
WORKDIR /home/ailette
VOLUME /data
EXPOSE 8000
CMD ["ailette", "serve", "--host", "0.0.0.0"]
