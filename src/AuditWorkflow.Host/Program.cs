using System.Globalization;
using AuditWorkflow.Host.Commands;

// Results and messages read the same on every machine.
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;

using var interruption = new Interruption();
return await Cli.RunAsync(args, Console.Out, Console.Error, interruption.Token);
