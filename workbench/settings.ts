import { IResourceManagerService, type Univer, UniverInstanceType } from "@univerjs/presets";

/** Settings that Univer saves and loads with the workbook, as Excel does an add-in's. */
export function savedSettings(univer: Univer): Map<string, string> {
  const settings = new Map<string, string>();
  const resources = univer.__getInjector().get(IResourceManagerService);
  resources.registerPluginResource<Record<string, string>>({
    pluginName: "SHEET_TRANSPORT_SOLVER_PLUGIN",
    businesses: [UniverInstanceType.UNIVER_SHEET],
    toJson: () => JSON.stringify(Object.fromEntries(settings)),
    parseJson: (text) => JSON.parse(text || "{}") as Record<string, string>,
    onLoad: (_, saved) => Object.entries(saved).forEach(([key, value]) => settings.set(key, value)),
    onUnLoad: () => settings.clear(),
  });
  return settings;
}
