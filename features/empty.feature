# Cucumber runs nothing unless it has a source file. The runner names this one, and then hands Cucumber the
# scenarios that the catalogue has already parsed.
