#include "core/geo/download/services.h"

#include <fmt/core.h>

#include "core/io/error.h"
#include "core/io/files.h"
#include "core/io/json.h"
#include "core/io/locations.h"
#include "core/io/text.h"

namespace talweg {
namespace {

constexpr const char* kDownloadsFormat = "talweg-downloads";

std::filesystem::path downloadsFile() {
  return userConfigFolder() / "downloads.json";
}

// The credits are in the words that the producers require.
std::vector<std::string> copernicusCredits(int metres) {
  return {
      fmt::format("produced using Copernicus WorldDEM-{} © DLR e.V. 2010-2014 and © Airbus Defence and Space GmbH "
                  "2014-2018 provided under COPERNICUS by the European Union and ESA; all rights reserved",
                  metres),
      fmt::format("The organisations in charge of the Copernicus programme by law or by delegation do not incur any "
                  "liability for any use of the Copernicus WorldDEM-{}",
                  metres)};
}

std::vector<std::string> terrainTileCredits() {
  const std::string arctic =
      "ArcticDEM terrain data: DEM(s) were created from DigitalGlobe, Inc., imagery and funded under "
      "National Science Foundation awards 1043681, 1559691, and 1542736";
  return {
      "Terrain Tiles by Mapzen",
      arctic,
      "Australia terrain data © Commonwealth of Australia (Geoscience Australia) 2017",
      "Austria terrain data © offene Daten Österreichs – Digitales Geländemodell (DGM) Österreich",
      "Canada terrain data contains information licensed under the Open Government Licence – Canada",
      "Europe terrain data produced using Copernicus data and information funded by the European Union - EU-DEM layers",
      "Global ETOPO1 terrain data U.S. National Oceanic and Atmospheric Administration",
      "Mexico terrain data source: INEGI, Continental relief, 2016",
      std::string(
          "New Zealand terrain data Copyright 2011 Crown copyright (c) Land Information New Zealand and the New "
          "Zealand Government. All rights reserved"),
      "Norway terrain data © Kartverket",
      "United Kingdom terrain data © Environment Agency copyright and/or database right 2015. All rights reserved",
      "United States 3DEP and global GMTED2010 and SRTM terrain data courtesy of the U.S. Geological Survey"};
}

}  // namespace

const ServiceInfo& infoOf(Service service) {
  static const std::array<ServiceInfo, kServiceCount> kServices{{
      {"terrain-tiles", "Terrain Tiles", "public domain, CC BY, OGL",
       "https://s3.amazonaws.com/elevation-tiles-prod/terrarium/{z}/{x}/{y}.png", terrainTileCredits()},
      {"copernicus-30", "Copernicus DEM GLO-30", "Copernicus DEM licence",
       "https://copernicus-dem-30m.s3.amazonaws.com/{name}/{name}.tif", copernicusCredits(30)},
      {"copernicus-90", "Copernicus DEM GLO-90", "Copernicus DEM licence",
       "https://copernicus-dem-90m.s3.amazonaws.com/{name}/{name}.tif", copernicusCredits(90)},
      {"overpass",
       "OpenStreetMap",
       "ODbL 1.0",
       "https://overpass-api.de/api/interpreter",
       {"© OpenStreetMap contributors, ODbL 1.0 (openstreetmap.org/copyright)"}},
      {"worldcover",
       "ESA WorldCover 2021",
       "CC BY 4.0",
       "https://esa-worldcover.s3.eu-central-1.amazonaws.com/v200/2021/map/ESA_WorldCover_10m_2021_v200_{name}_Map.tif",
       {"© ESA WorldCover project 2021 / Contains modified Copernicus Sentinel data (2021) processed by ESA WorldCover "
        "consortium"}},
      {"imagery",
       "EOX Sentinel-2 cloudless 2016",
       "CC BY 4.0",
       "https://tiles.maps.eox.at/wmts/1.0.0/s2cloudless_3857/default/g/{z}/{y}/{x}.jpg",
       {"EOxCloudless https://cloudless.eox.at by EOX IT Services GmbH (Contains modified Copernicus Sentinel data "
        "2016)"}},
  }};
  return kServices[static_cast<std::size_t>(service)];
}

void DownloadSettings::setAddress(std::string_view key, const std::string& address) {
  std::string keys;
  for (int index = 0; index < kServiceCount; ++index) {
    const ServiceInfo& service = infoOf(static_cast<Service>(index));
    keys += (keys.empty() ? "" : ", ") + std::string(service.key);
    if (key != service.key) continue;
    if (!address.starts_with("http://") && !address.starts_with("https://"))
      throw UsageError(fmt::format("the address of {} must start with http:// or https://", key));
    for (const char* holder : {"{z}", "{x}", "{y}", "{name}"})
      if (std::string_view(service.address).find(holder) != std::string::npos &&
          address.find(holder) == std::string::npos)
        throw UsageError(fmt::format("the address of {} must hold {}", key, holder));
    addresses[index] = address;
    return;
  }
  throw UsageError(fmt::format("there is no service {}; there are {}", excerpt(key), keys));
}

DownloadSettings loadDownloadSettings() {
  DownloadSettings settings;
  settings.cache = userCacheFolder() / "downloads";
  for (int index = 0; index < kServiceCount; ++index)
    settings.addresses[index] = infoOf(static_cast<Service>(index)).address;
  const std::filesystem::path file = downloadsFile();
  if (!std::filesystem::exists(file)) return settings;
  const JsonValue json = JsonValue::parse(readText(file), file);
  json.requireFormat(kDownloadsFormat, 1);
  for (const std::string& key : json.names()) {
    try {
      if (key == "proxy")
        settings.proxy = json[key].text();
      else if (key != "format" && key != "version")
        settings.setAddress(key, json[key].text());
    } catch (const UsageError& failure) {
      throw FileError(file, failure.what());
    }
  }
  return settings;
}

void saveDownloadSettings(const DownloadSettings& settings) {
  JsonWriter json(kDownloadsFormat, 1);
  for (int index = 0; index < kServiceCount; ++index) {  // only what differs, so that a new release can move the rest
    const ServiceInfo& service = infoOf(static_cast<Service>(index));
    if (settings.addresses[index] != service.address) json.add(service.key, jsonText(settings.addresses[index]));
  }
  if (!settings.proxy.empty()) json.add("proxy", jsonText(settings.proxy));
  std::filesystem::create_directories(userConfigFolder());
  writeFile(downloadsFile(), json.finish());
}

}  // namespace talweg
