# England's sources. Save each download in the folder "downloads" under the name that "data" gives,
# or put its address in a copy of this file. An entry is then a source for any command:
#
#   distmort ingest --deaths "distmort://england.yaml#lsoa_deaths" \
#       --population "distmort://england.yaml#lsoa_population" --out store
#
# Beside "data" and "holds", an entry's arguments are the reading options that settle its layout.
# With distmort installed, plain intake gives the tidy table too:
#
#   path = importlib.resources.files("distmort") / "catalogs" / "england.yaml"
#   intake.open_catalog(str(path))["lsoa_deaths"].read()
version: 2
metadata: {}
user_parameters:
  folder:
    cls: intake.readers.user_parameters:SimpleUserParameter
    dtype: str
    default: downloads
    description: Where the downloads are.

aliases:
  lsoa_deaths: lsoa_deaths
  lsoa_deaths_to_90: lsoa_deaths_to_90
  lsoa_deaths_long: lsoa_deaths_long
  lsoa_population: lsoa_population
  nomis_population: nomis_population
  nomis_deaths: nomis_deaths
  district_deaths: district_deaths
  district_population: district_population
  deprivation: deprivation
  lsoa_2011_to_2021: lsoa_2011_to_2021
  lsoa_2021_to_2011: lsoa_2021_to_2011

entries:
  lsoa_deaths:
    reader: distmort.intake:TidyReader
    output_instance: pandas:DataFrame
    kwargs:
      data: "{data(lsoa_deaths_file)}"
      holds: deaths
    user_parameters: {}
    metadata:
      description: >-
        ONS ad hoc workbooks of deaths by LSOA, sex and age group (1028 and 14319 on 2011 LSOAs,
        3096 on 2021 LSOAs). A sheet for each sex. Mid-year periods run from July to June.
      flag: --deaths
      tested: on a file rebuilt from a description
  lsoa_deaths_to_90:
    reader: distmort.intake:TidyReader
    output_instance: pandas:DataFrame
    kwargs:
      data: "{data(lsoa_deaths_to_90_file)}"
      holds: deaths
      labels: {over 85: 85-89}
    user_parameters: {}
    metadata:
      description: >-
        The edition that has a column "over 85" beside "over 90". Its "over 85" is taken for 85-89.
      flag: --deaths
      tested: on a file rebuilt from a description
  lsoa_deaths_long:
    reader: distmort.intake:TidyReader
    output_instance: pandas:DataFrame
    kwargs:
      data: "{data(lsoa_deaths_long_file)}"
      holds: deaths
      labels: {"1": male, "2": female}
    user_parameters: {}
    metadata:
      description: >-
        The edition as a long CSV (LSOA11, REGYR, SEX, AGEGROUP, Deaths), which leaves out
        cells with no deaths. If SEX is a code, it is taken as ONS's usual 1 male and 2 female.
      flag: --deaths
      tested: on a file rebuilt from a description
  lsoa_population:
    reader: distmort.intake:TidyReader
    output_instance: pandas:DataFrame
    kwargs:
      data: "{data(lsoa_population_file)}"
      holds: population
    user_parameters: {}
    metadata:
      description: >-
        ONS's sapelsoasyoa workbook of LSOA estimates: a sheet for each mid-year, with the
        columns Total, F0 to F90 and M0 to M90.
      flag: --population
      tested: on a file rebuilt from a description
  nomis_population:
    reader: distmort.intake:TidyReader
    output_instance: pandas:DataFrame
    kwargs:
      data: "{data(nomis_population_file)}"
      holds: population
    user_parameters: {}
    metadata:
      description: >-
        A download from Nomis's API, with GEOGRAPHY_CODE, GENDER, C_AGE and OBS_VALUE.
      flag: --population
      tested: on a published file
  nomis_deaths:
    reader: distmort.intake:TidyReader
    output_instance: pandas:DataFrame
    kwargs:
      data: "{data(nomis_deaths_file)}"
      holds: deaths
    user_parameters: {}
    metadata:
      description: >-
        Deaths from Nomis's API. Below the regions, Nomis rounds counts of 0-2 to 0 and of 3-5
        to 5, which distorts the rates of the young.
      flag: --deaths
      tested: on a file rebuilt from a description
  district_deaths:
    reader: distmort.intake:TidyReader
    output_instance: pandas:DataFrame
    kwargs:
      data: "{data(district_deaths_file)}"
      holds: deaths
    user_parameters: {}
    metadata:
      description: >-
        ONS's table 2 of deaths by area of usual residence, age and sex, saved as CSV.
      flag: --deaths
      tested: on a published file
  district_population:
    reader: distmort.intake:TidyReader
    output_instance: pandas:DataFrame
    kwargs:
      data: "{data(district_population_file)}"
      holds: population
    user_parameters: {}
    metadata:
      description: >-
        ONS's MYE2 workbook of mid-year estimates by district, sex and single age.
      flag: --population
      tested: on a published file
  deprivation:
    reader: distmort.intake:TidyReader
    output_instance: pandas:DataFrame
    kwargs:
      data: "{data(deprivation_file)}"
      holds: areas
    user_parameters: {}
    metadata:
      description: >-
        File 7 of the English Indices of Deprivation. Rank 1 and decile 1 are the most deprived.
      flag: --areas
      tested: on a file rebuilt from a description
  lsoa_2011_to_2021:
    reader: distmort.intake:TidyReader
    output_instance: pandas:DataFrame
    kwargs:
      data: "{data(lsoa_lookup_file)}"
      holds: table
      columns: {LSOA11CD: from, LSOA21CD: to}
    user_parameters: {}
    metadata:
      description: >-
        ONS's lookup of LSOA11CD, LSOA21CD and CHGIND. It has no weights: give --weight equal.
      flag: --crosswalk
      tested: on a file rebuilt from a description
  lsoa_2021_to_2011:
    reader: distmort.intake:TidyReader
    output_instance: pandas:DataFrame
    kwargs:
      data: "{data(lsoa_lookup_file)}"
      holds: table
      columns: {LSOA21CD: from, LSOA11CD: to}
    user_parameters: {}
    metadata:
      description: >-
        The same lookup, backwards.
      flag: --crosswalk
      tested: on a file rebuilt from a description

data:
  lsoa_deaths_file:
    datatype: distmort.intake:PublishedFile
    kwargs: {url: "{folder}/lsoa_deaths.xlsx"}
    metadata: {}
    user_parameters: {}
  lsoa_deaths_to_90_file:
    datatype: distmort.intake:PublishedFile
    kwargs: {url: "{folder}/lsoa_deaths_to_90.xlsx"}
    metadata: {}
    user_parameters: {}
  lsoa_deaths_long_file:
    datatype: distmort.intake:PublishedFile
    kwargs: {url: "{folder}/lsoa_deaths_long.csv"}
    metadata: {}
    user_parameters: {}
  lsoa_population_file:
    datatype: distmort.intake:PublishedFile
    kwargs: {url: "{folder}/lsoa_population.xlsx"}
    metadata: {}
    user_parameters: {}
  nomis_population_file:
    datatype: distmort.intake:PublishedFile
    kwargs: {url: "{folder}/nomis_population.csv"}
    metadata: {}
    user_parameters: {}
  nomis_deaths_file:
    datatype: distmort.intake:PublishedFile
    kwargs: {url: "{folder}/nomis_deaths.csv"}
    metadata: {}
    user_parameters: {}
  district_deaths_file:
    datatype: distmort.intake:PublishedFile
    kwargs: {url: "{folder}/district_deaths.csv"}
    metadata: {}
    user_parameters: {}
  district_population_file:
    datatype: distmort.intake:PublishedFile
    kwargs: {url: "{folder}/district_population.xls"}
    metadata: {}
    user_parameters: {}
  deprivation_file:
    datatype: distmort.intake:PublishedFile
    kwargs: {url: "{folder}/deprivation.csv"}
    metadata: {}
    user_parameters: {}
  lsoa_lookup_file:
    datatype: distmort.intake:PublishedFile
    kwargs: {url: "{folder}/lsoa_lookup.csv"}
    metadata: {}
    user_parameters: {}
