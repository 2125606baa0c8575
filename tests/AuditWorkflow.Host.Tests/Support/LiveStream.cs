using System.Net.ServerSentEvents;

namespace AuditWorkflow.Host.Tests.Support;

internal static class LiveStream
{
    /// <summary>The events up to the first that is <paramref name="last"/>, or up to the end of the stream.</summary>
    public static async Task<List<SseItem<string>>> ReadUntilAsync(
        Audit audit, Func<SseItem<string>, bool> last, string? lastEventId = null, string query = "")
    {
        using HttpRequestMessage request = audit.User.Request(HttpMethod.Get, audit.PathOf($"live?{query}"));
        if (lastEventId is not null)
        {
            request.Headers.Add("Last-Event-ID", lastEventId);
        }

        using HttpResponseMessage response = await Client.Http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, Cancel);
        response.EnsureSuccessStatusCode();
        List<SseItem<string>> items = [];
        await foreach (SseItem<string> item in SseParser.Create(await response.Content.ReadAsStreamAsync(Cancel)).EnumerateAsync(Cancel))
        {
            items.Add(item);
            if (last(item))
            {
                break;
            }
        }

        return items;
    }
}
