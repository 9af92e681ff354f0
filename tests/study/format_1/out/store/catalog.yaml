version: 2
aliases:
  counts: counts
  areas: areas
entries:
  counts:
    reader: intake.readers.readers:DaskParquet
    output_instance: dask.dataframe:DataFrame
    kwargs:
      data: '{data(counts_files)}'
    metadata: {}
    user_parameters: {}
  areas:
    reader: intake.readers.readers:DaskGeoParquet
    output_instance: dask_geopandas.core:GeoDataFrame
    kwargs:
      data: '{data(areas_files)}'
      gather_spatial_partitions: false
    metadata: {}
    user_parameters: {}
data:
  counts_files:
    datatype: intake.readers.datatypes:Parquet
    kwargs:
      url:
      - '{CATALOG_DIR}/counts/2018-female-7e9adaf1592bf0e3.parquet'
      - '{CATALOG_DIR}/counts/2018-male-3eb576c770ebfd2b.parquet'
      - '{CATALOG_DIR}/counts/2019-female-e03dd20bdbb78fe3.parquet'
      - '{CATALOG_DIR}/counts/2019-male-a8b6d71d1ae656e0.parquet'
    metadata: {}
    user_parameters: {}
  areas_files:
    datatype: intake.readers.datatypes:Parquet
    kwargs:
      url: '{CATALOG_DIR}/areas/b390cb4b1896aee6.parquet'
    metadata: {}
    user_parameters: {}
user_parameters: {}
metadata:
  distmort:
    format: 1
    simulated: true
    age_end: null
    columns:
      area: str
      sex: str
      year: int64
      age: int16
      deaths: float64
      exposure: float64
    account:
      text: "Read\n  areas.parquet: 3 rows of areas with area, region, geometry\n
        \ counts-2018.csv and 1 more: area; sex; year; age; deaths; exposure\nTotals\n
        \ year  sex     series  deaths  exposure\n  2018  female       3   1,116   131,927\n
        \ 2018  male         3   1,348   131,969\n  2019  female       3   1,184   131,979\n
        \ 2019  male         3   1,334   131,261\n  all                    4,982   527,136\nNotes\n
        \ No cell has more deaths than exposure."
      batches:
      - origin: 90c5e99179a266655fd85efd92cb7399
        years:
        - '2018'
        starts:
        - 0
        - 20
        - 40
        - 60
        - 80
        end: null
        account:
          tables:
          - - counts-2018.csv
            - area; sex; year; age; deaths; exposure
          totals:
          - - '2018'
            - female
            - 3
            - 1116.0
            - 131927.0
          - - '2018'
            - male
            - 3
            - 1348.0
            - 131969.0
          notes: []
          warnings: []
          left_out: {}
          zeros: 0
          excess: 0
          first_excess: ''
          outcome: ''
      - origin: 9ab3b2192e7b75ee3ce1887076d91154
        years:
        - '2019'
        starts:
        - 0
        - 20
        - 40
        - 60
        - 80
        end: null
        account:
          tables:
          - - counts-2019.csv
            - area; sex; year; age; deaths; exposure
          totals:
          - - '2019'
            - female
            - 3
            - 1184.0
            - 131979.0
          - - '2019'
            - male
            - 3
            - 1334.0
            - 131261.0
          notes: []
          warnings: []
          left_out: {}
          zeros: 0
          excess: 0
          first_excess: ''
          outcome: ''
    areas:
      name: areas/b390cb4b1896aee6.parquet
      sha256: b390cb4b1896aee695368536286843ce1828465e1c84f885baf158f090c5f812
      size: 3799
      rows: 3
      columns:
        area: str
        region: str
        geometry: geometry
      origin: ''
    parts:
    - name: counts/2018-female-7e9adaf1592bf0e3.parquet
      sha256: 7e9adaf1592bf0e34c24ecb97013849656345b114ff9ddf0ed75e31eae1bcf16
      size: 1332
      rows: 15
      keys:
        year: 2018
        sex: female
      totals:
        deaths: 1116.0
        exposure: 131927.0
      origin: 90c5e99179a266655fd85efd92cb7399
    - name: counts/2018-male-3eb576c770ebfd2b.parquet
      sha256: 3eb576c770ebfd2bef0e95f9fd4c48aa7c2d70d9515305ad560812d0cb3d5691
      size: 1325
      rows: 15
      keys:
        year: 2018
        sex: male
      totals:
        deaths: 1348.0
        exposure: 131969.0
      origin: 90c5e99179a266655fd85efd92cb7399
    - name: counts/2019-female-e03dd20bdbb78fe3.parquet
      sha256: e03dd20bdbb78fe38fa10af9a79f751bbfab9f6b81e12f17cf53b1d6f4cd7b29
      size: 1327
      rows: 15
      keys:
        year: 2019
        sex: female
      totals:
        deaths: 1184.0
        exposure: 131979.0
      origin: 9ab3b2192e7b75ee3ce1887076d91154
    - name: counts/2019-male-a8b6d71d1ae656e0.parquet
      sha256: a8b6d71d1ae656e0315717af7e66d1d8de3093566e5e9d374c3b8836817a8898
      size: 1331
      rows: 15
      keys:
        year: 2019
        sex: male
      totals:
        deaths: 1334.0
        exposure: 131261.0
      origin: 9ab3b2192e7b75ee3ce1887076d91154
