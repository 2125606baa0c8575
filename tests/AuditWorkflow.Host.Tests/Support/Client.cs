using System.Net.Http.Headers;
using System.Net.Http.Json;
using System.Text;

namespace AuditWorkflow.Host.Tests.Support;

internal sealed record Answer(HttpStatusCode Status, byte[] Bytes, string? MediaType)
{
    public string Text => Encoding.UTF8.GetString(Bytes);

    /// <summary>The body of an answer that must be a success.</summary>
    public JsonNode Json => JsonNode.Parse(Ok().Text)!;

    public JsonArray Items => Json["items"]!.AsArray();

    public Answer Ok()
    {
        Assert.True((int)Status is >= 200 and < 300, $"{Status}: {Text}");
        return this;
    }

    /// <returns>The problem's errors.</returns>
    public JsonArray Refused(HttpStatusCode status, string naming = "")
    {
        Assert.True(Status == status, $"Expected {status}, got {Status}: {Text}");
        Assert.Equal("application/problem+json", MediaType);
        JsonNode problem = JsonNode.Parse(Text)!;
        Assert.Contains(naming, (string?)problem["detail"], StringComparison.Ordinal);
        return problem["errors"]!.AsArray();
    }
}

/// <summary>Speaks plain JSON to the API, so that tests see the names an outside program would.</summary>
internal sealed record Client(Uri Server, string? Token)
{
    public static HttpClient Http { get; } =
        new(new SocketsHttpHandler { UseProxy = false, UseCookies = false, AllowAutoRedirect = false });

    public Task<Answer> GetAsync(string path) => SendAsync(HttpMethod.Get, path);

    public Task<Answer> PostAsync(string path, object? body = null) => SendAsync(HttpMethod.Post, path, body);

    public Task<Answer> PutAsync(string path, object body) => SendAsync(HttpMethod.Put, path, body);

    /// <param name="path">Under /api/v1, unless it starts with a slash.</param>
    /// <param name="body">Text and bytes go as they are, and anything else as JSON.</param>
    public HttpRequestMessage Request(HttpMethod method, string path, object? body = null) => new(method, AddressOf(path))
    {
        Headers = { Authorization = Token is null ? null : new AuthenticationHeaderValue("Bearer", Token) },
        Content = body switch
        {
            null => null,
            HttpContent content => content,
            string text => new StringContent(text, Encoding.UTF8, "text/csv"),
            byte[] bytes => new ByteArrayContent(bytes),
            _ => JsonContent.Create(body),
        },
    };

    public async Task<Answer> SendAsync(HttpMethod method, string path, object? body = null)
    {
        using HttpRequestMessage request = Request(method, path, body);
        using HttpResponseMessage response = await Http.SendAsync(request, Cancel);
        return new Answer(
            response.StatusCode, await response.Content.ReadAsByteArrayAsync(Cancel), response.Content.Headers.ContentType?.MediaType);
    }

    /// <summary>The caller must be an administrator.</summary>
    public async Task<(Client Client, string Name, Guid Id)> AddUserAsync(
        string? name = null, bool administrator = false, string? externalId = null)
    {
        JsonNode user = (await PostAsync("users", new { name = name ?? $"user-{Guid.NewGuid():N}", administrator, externalId })).Json;
        return (this with { Token = (string?)user["token"] }, (string)user["name"]!, (Guid)user["id"]!);
    }

    /// <summary>A draft with no tape. The settings are laid over a name, a date and a seed.</summary>
    public async Task<Audit> OpenAsync(object? settings = null) =>
        new(this, (Guid)(await PostAsync("audits", Books.Settings(settings))).Json["id"]!);

    /// <summary>A started audit, of the known-answers tape unless another is given.</summary>
    public async Task<Audit> StartAsync(object? settings = null, string? tape = null)
    {
        Audit audit = await OpenAsync(settings);
        (await audit.PutAsync("tape", tape ?? Books.Known)).Ok();
        (await audit.PostAsync("start")).Ok();
        return audit;
    }

    private Uri AddressOf(string path) => new(new Uri(Server, "/api/v1/"), path);
}
