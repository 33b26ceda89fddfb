#include "app/commands/number_options.h"

#include "core/io/text.h"

namespace talweg::app {

CLI::Option* addNumbers(CLI::App& command, const std::string& name, const std::string& form, std::size_t least,
                        const NumberSink& take, const std::string& description) {
  const char separator = form.find(',') != std::string::npos ? ',' : 'x';
  const auto parse = [=](const std::string& text) {
    std::vector<double> numbers;
    for (const std::string_view piece : split(text, separator)) numbers.push_back(parseNumber(piece).value_or(NAN));
    if (numbers.size() < least || numbers.size() > split(form, separator).size() ||
        std::any_of(numbers.begin(), numbers.end(), [](double number) { return !(std::abs(number) < 1e9); }))
      throw CLI::ValidationError(name, excerpt(text) + " is not of the form " + form);
    take(numbers);
  };
  return command.add_option_function<std::string>(name, parse, description)->type_name(form);
}

void addHeightmapOptions(CLI::App& command, ElevationSettings& elevation) {
  addNumbers(
      command, "--range", "LOW,HIGH", 2,
      [&elevation](const auto& two) {
        elevation.range = {two[0], two[1]};
      },
      "The heights of a heightmap's black and white");
  addNumbers(
      command, "--raw-size", "WxH", 2,
      [&elevation](const auto& two) {
        elevation.rawSize = {static_cast<int>(two[0]), static_cast<int>(two[1])};
      },
      "The size of a RAW heightmap that is not square");
}

}  // namespace talweg::app
