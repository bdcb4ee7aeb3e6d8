# Pushing a tag such as v1.2.3 publishes that version of the packages, by NuGet's trusted publishing.
# CONTRIBUTING.md says what that needs.
name: Publish

on:
  push:
    tags: ["v[0-9]+.[0-9]+.[0-9]+*"]

permissions:
  contents: read

jobs:
  checks:
    uses: ./.github/workflows/checks.yml

  pack:
    needs: checks
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-dotnet@v6
        with:
          global-json-file: global.json
      - name: Pack
        run: >-
          dotnet pack RatedPaths.sln --configuration Release --output packages
          -p:Version="${GITHUB_REF_NAME#v}" -p:ContinuousIntegrationBuild=true -p:PublishRepositoryUrl=true
      - uses: actions/upload-artifact@v7
        with:
          name: packages
          path: packages

  # A job of its own, so that no build step can ask for a key.
  publish:
    needs: pack
    runs-on: ubuntu-latest
    timeout-minutes: 10
    environment: release
    permissions:
      id-token: write
    steps:
      - uses: actions/download-artifact@v7
        with:
          name: packages
          path: packages
      - uses: actions/setup-dotnet@v6
        with:
          dotnet-version: 10.0.x
      - name: Get a key that lasts for an hour
        id: login
        uses: NuGet/login@v1
        with:
          user: ${{ secrets.NUGET_USER }}
      - name: Push the packages and their symbols
        run: dotnet nuget push "packages/*.nupkg" --source nuget.org --api-key "$NUGET_API_KEY" --skip-duplicate
        env:
          NUGET_API_KEY: ${{ steps.login.outputs.NUGET_API_KEY }}
